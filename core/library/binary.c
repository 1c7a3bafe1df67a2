// Rhythms that are spelt by numbers and text.
#include <math.h>
#include <stdlib.h>

#include "library/structure.h"
#include "library/support/params.h"
#include "pattern/primitives.h"

enum { BYTE_BITS = 8, SIGN_BIT = 63 };

// The highest bit first.
static void spell_bits(bool *bits, int64_t count, int64_t number) {
  for (int64_t i = 0; i < count; i++)
    bits[count - 1 - i] = (uint64_t)number >> (i < SIGN_BIT ? i : SIGN_BIT) & 1;
}

static const Node *spell_number(Work *w, const void *data, const Event *number) {
  int64_t count = ((const Arg *)data)->integer;
  bool *bits = WORK_ARRAY(w, bool, count);
  spell_bits(bits, count, value_as_integer(w, number->value));
  return pat_booleans(w, bits, count);
}

static const Node *binary(Work *w, const Arg *a) {
  if (a[0].integer <= 0)
    return pat_silence();
  const Node *spelt = pat_bind(w, JOIN_SQUEEZE, spell_number, a, a[1].pattern);
  return node_with_steps(w, spelt, frac_int(a[0].integer));
}

static const Node *spell_word(Work *w, const void *data, const Event *event) {
  (void)data;
  const Word *word = event->value.word;
  bool *bits = WORK_ARRAY(w, bool, word->length *BYTE_BITS);
  for (size_t i = 0; i < word->length; i++)
    spell_bits(bits + i * BYTE_BITS, BYTE_BITS, (unsigned char)word->text[i]);
  return pat_booleans(w, bits, (int64_t)word->length * BYTE_BITS);
}

static const Node *ascii(Work *w, const Arg *a) {
  return pat_bind(w, JOIN_SQUEEZE, spell_word, NULL, a[0].pattern);
}

// A true step and then false ones, `gap` in all.
static const Node *bead(Work *w, int64_t gap) {
  bool *steps = memset(WORK_ARRAY(w, bool, gap), 0, (size_t)gap);
  steps[0] = true;
  return pat_booleans(w, steps, gap);
}

static const Node *necklace(Work *w, const Arg *a) {
  size_t count = a[1].list.count;
  const Node **beads = nodes_new(w, (int64_t)count);
  Frac *gaps = WORK_ARRAY(w, Frac, count), total = frac_int(0);
  for (size_t i = 0; i < count; i++) {
    int64_t gap = a[1].list.items[i].integer < 1 ? 1 : a[1].list.items[i].integer;
    beads[i] = bead(w, gap);
    gaps[i] = frac_int(gap);
    total = frac_add(w, total, gaps[i]);
  }
  if (count == 0)
    return pat_silence();
  return pat_fast(w, frac_div(w, a[0].time, total), pat_timecat(w, beads, gaps, count));
}

// One way of sharing steps out, with at least one for each value.
typedef struct Sharing {
  const int64_t *shares;
  double unevenness;
  size_t rank; // in dictionary order, which settles ties
} Sharing;

typedef struct Sharings {
  Arg values;
  int64_t steps;
  Sharing *items;
  size_t count;
} Sharings;

static void list_sharings(Work *w, Sharings *all, int64_t *shares, size_t index, int64_t left) {
  work_descend(w);
  size_t count = all->values.list.count;
  if (index + 1 < count) {
    for (shares[index] = 1; shares[index] <= left - (int64_t)(count - 1 - index); shares[index]++)
      list_sharings(w, all, shares, index + 1, left - shares[index]);
    return;
  }
  shares[index] = left;
  Sharing sharing = {work_copy(w, shares, count * sizeof *shares), 0, all->count};
  for (size_t i = 0; i < count; i++)
    sharing.unevenness += fabs((double)all->steps / (double)count - (double)shares[i]);
  all->items[all->count++] = sharing;
}

static int compare_sharings(const void *left, const void *right) {
  const Sharing *a = left, *b = right;
  if (a->unevenness != b->unevenness)
    return a->unevenness < b->unevenness ? -1 : 1;
  return a->rank < b->rank ? -1 : a->rank > b->rank;
}

static int64_t count_sharings(Work *w, int64_t steps, int64_t values) {
  enum { MOST = 100000 };
  Wide count = 1;
  for (int64_t i = 1; i < values && count <= MOST; i++)
    count = count * (steps - values + i) / i;
  if (count > MOST)
    work_fail(w, "these steps can be shared out in more than %d ways, which is the limit", MOST);
  return (int64_t)count;
}

static const Node *play_sharing(Work *w, const void *data, const Event *choice) {
  const Sharings *all = data;
  double position = fmin(fmax(choice->value.number, 0), 1);
  const int64_t *shares = all->items[(size_t)(position * (double)(all->count - 1))].shares;
  const Node **steps = nodes_new(w, all->steps);
  size_t used = 0;
  for (size_t i = 0; i < all->values.list.count; i++)
    for (int64_t j = 0; j < shares[i]; j++)
      steps[used++] = pat_pure(w, all->values.list.items[i].value);
  return pat_fastcat(w, steps, used);
}

static const Node *permstep(Work *w, const Arg *a) {
  int64_t steps = a[0].integer, values = (int64_t)a[1].list.count;
  if (values == 0 || steps < values)
    return pat_silence();
  Sharing *room = WORK_ARRAY(w, Sharing, count_sharings(w, steps, values));
  Sharings *all = WORK_NEW(w, Sharings, a[1], steps, room);
  list_sharings(w, all, WORK_ARRAY(w, int64_t, values), 0, steps);
  qsort(all->items, all->count, sizeof *all->items, compare_sharings);
  return pat_bind(w, JOIN_MIX, play_sharing, all, pat_segment(w, frac_int(1), a[2].pattern));
}

static const Function functions[] = {
    {"binary", PARAMS(PRESET(.integer = BYTE_BITS), SUBJECT_OF(READ_INTEGER)), binary,
     .summary = "Spells each number as eight true and false steps, the highest bit first.",
     .example = "struct(binary'<146 170>', s'bd')"},
    {"binaryN", PARAMS(INTEGER("bits"), SUBJECT_OF(READ_INTEGER)), binary,
     .summary = "Like `binary`, with any number of bits.",
     .example = "struct(binaryN(16, 37448), s'bd')"},
    {"ascii", PARAMS(SUBJECT_OF(READ_WORD)), ascii,
     .summary = "Spells each word as true and false steps, eight for each letter.",
     .example = "struct(ascii'<hi yo>', s'hh')"},
    {"necklace", PARAMS(TIME("rate"), LIST("gaps", INTEGER("gap"))), necklace,
     .summary = "A rhythm of `rate` steps a cycle, given by the gaps between its true steps.",
     .example = "struct(necklace(12, {4, 2}), s'bd')"},
    {"permstep", PARAMS(FIXED("steps", READ_INTEGER), VALUES, SUBJECT_OF(READ_NUMBER)), permstep,
     .summary = "Shares a cycle's steps out among values: evenly where `p` is 0, least so at 1.",
     .example = "s(permstep(8, {'bd', 'hh', 'sn'}, rand))"},
};

const Family binary_family = FAMILY("Rhythm", functions);
