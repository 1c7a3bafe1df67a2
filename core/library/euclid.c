#include "library/euclid.h"

#include "pattern/primitives.h"

// Bjorklund's algorithm only ever has two kinds of group, so each is kept once, with a count.
typedef struct Groups {
  bool *steps;
  int64_t length, count;
} Groups;

static void append_copies(Groups *to, Groups from, int64_t copies) {
  for (int64_t i = 0; i < copies; i++, to->length += from.length)
    memcpy(to->steps + to->length, from.steps, (size_t)from.length);
}

static Groups groups_new(Work *w, int64_t room, Groups model, int64_t count) {
  Groups groups = {WORK_ARRAY(w, bool, room), 0, count};
  append_copies(&groups, model, 1);
  return groups;
}

const bool *euclid_rhythm(Work *w, int64_t pulses, int64_t *steps) {
  *steps = pulses > *steps ? pulses : *steps;
  Groups rhythm = {WORK_ARRAY(w, bool, *steps)};
  Groups front = {(bool[]){true}, 1, pulses}, back = {(bool[]){false}, 1, *steps - pulses};
  while (front.count > 1 && back.count > 1) {
    // Deal the back groups out to the front ones; whichever kind is left over is the new back.
    bool has_spare_fronts = front.count > back.count;
    int64_t rounds = has_spare_fronts ? 1 : back.count / front.count;
    Groups dealt = groups_new(w, front.length + rounds * back.length, front,
                              has_spare_fronts ? back.count : front.count);
    append_copies(&dealt, back, rounds);
    if (has_spare_fronts)
      back = (Groups){front.steps, front.length, front.count - back.count};
    else
      back.count %= front.count;
    front = dealt;
  }
  append_copies(&rhythm, front, front.count);
  append_copies(&rhythm, back, back.count);
  return rhythm.steps;
}

const Node *pat_euclid(Work *w, int64_t pulses, int64_t steps, int64_t rotation, const Node *on,
                       const Node *off) {
  if (steps <= 0)
    return pat_silence();
  int64_t count = steps;
  const bool *rhythm = euclid_rhythm(w, pulses < 0 ? -pulses : pulses, &count);
  const Node **slots = nodes_new(w, count);
  for (int64_t i = 0; i < count; i++)
    slots[i] = rhythm[i] == (pulses >= 0) ? on : off;
  const Node *played = pat_early(w, frac(rotation, steps), pat_fastcat(w, slots, (size_t)count));
  return node_with_steps(w, played, frac_int(steps));
}
