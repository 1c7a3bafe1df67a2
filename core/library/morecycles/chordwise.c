// chordwise gathers the events that share a whole into one, whose value is a chord (value_chord),
// and splits them again after a transform.
//
// The notes of a whole may come in different fragments, as when a mask silences one of them for a
// while. So a chord is the notes that sound at an instant, and is cut wherever one of their parts
// starts or stops. That makes it the same in any query.
#include "library/support/each_note.h"
#include "pattern/function.h"

typedef struct Gathering {
  Node node;
  const Node *source;
} Gathering;

// A fragment of a chord, in a list in order of time.
typedef struct Fragment {
  Event event;
  struct Fragment *next;
} Fragment;

// One of the source's events. A chord takes the place of its first note among them, since jumble
// and rhythmask count simultaneous events in the order in which they were written.
typedef struct Note {
  Event event;
  Fragment *chords, **last; // those in which it is the first note
} Note;

// The notes of one whole that sound at some time, in the order in which they were written.
typedef struct Sounding {
  Note **notes;
  size_t count;
} Sounding;

static void lead_chord(Work *w, Note *note, Event chord) {
  *note->last = WORK_NEW(w, Fragment, .event = chord);
  note->last = &(*note->last)->next;
}

static void sounding_add(Work *w, Sounding *sounding, Note *note) {
  size_t place = sounding->count++;
  for (; place > 0 && sounding->notes[place - 1] > note; place--) {
    work_spend(w, 1);
    sounding->notes[place] = sounding->notes[place - 1];
  }
  sounding->notes[place] = note;
}

static void sounding_drop_ended(Sounding *sounding, Frac time) {
  size_t kept = 0;
  for (size_t i = 0; i < sounding->count; i++)
    if (frac_lt(time, sounding->notes[i]->event.part.stop))
      sounding->notes[kept++] = sounding->notes[i];
  sounding->count = kept;
}

// The chord from the start of `span` until its stop, or until a note ends. A lone note stays as it
// is, unless it is a chord of an outer chordwise, which must survive this one's splitting.
static Event chord_of(Work *w, const Sounding *sounding, Span span) {
  Event chord = sounding->notes[0]->event;
  chord.part = span_intersect(chord.part, span);
  if (sounding->count == 1 && !value_chord_notes(chord.value))
    return chord;
  List *values = list_new(w, sounding->count);
  values->items[0] = chord.value;
  for (size_t i = 1; i < sounding->count; i++) {
    const Event *note = &sounding->notes[i]->event;
    values->items[i] = note->value;
    chord.part = span_intersect(chord.part, note->part);
    chord.origin = origin_join(w, chord.origin, note->origin);
  }
  chord.value = value_chord(w, values);
  return chord;
}

// Sweeps through the notes of one whole. `keys` are in order of their parts, and each has the index
// of its note as its value.
static void gather_whole(Work *w, Note *notes, const Event *keys, size_t count) {
  Sounding sounding = {WORK_ARRAY(w, Note *, count), 0};
  Frac time = keys[0].part.start;
  for (size_t next = 0; next < count || sounding.count > 0;) {
    if (sounding.count == 0)
      time = keys[next].part.start;
    for (; next < count && frac_eq(keys[next].part.start, time); next++)
      sounding_add(w, &sounding, &notes[(size_t)keys[next].value.number]);
    Frac stop = next < count ? keys[next].part.start : keys[0].whole.stop;
    Event chord = chord_of(w, &sounding, (Span){time, stop});
    lead_chord(w, sounding.notes[0], chord);
    time = chord.part.stop;
    sounding_drop_ended(&sounding, time);
  }
}

static int order_by_whole_then_part(const Event *a, const Event *b) {
  int order = event_order_by_whole(a, b);
  return order ? order : event_order_by_part(a, b);
}

// Copies the events from `first` on, and leaves in the list a sorted key for each discrete one.
static Note *take_notes(Work *w, size_t first) {
  Note *notes = WORK_ARRAY(w, Note, w->count - first);
  for (size_t i = 0; first + i < w->count; i++) {
    Event *event = &w->events[first + i];
    notes[i] = (Note){*event, NULL, &notes[i].chords};
    if (event->is_signal)
      lead_chord(w, &notes[i], *event);
    event->value = value_number((double)i);
  }
  events_drop_signals(w, first);
  events_sort(w, first, order_by_whole_then_part);
  return notes;
}

static void query_gathered(Work *w, const Node *node, Span span) {
  size_t first = node_query(w, ((const Gathering *)node)->source, span), count = w->count - first;
  Note *notes = take_notes(w, first);
  for (size_t from = first, to = first; from < w->count; from = to) {
    while (to < w->count && span_eq(w->events[to].whole, w->events[from].whole))
      to++;
    gather_whole(w, notes, &w->events[from], to - from);
  }
  w->count = first;
  for (size_t i = 0; i < count; i++)
    for (const Fragment *chord = notes[i].chords; chord; chord = chord->next)
      events_add(w, chord->event);
}

static const Node *chordwise(Work *w, const Arg *a) {
  const Node *p = a[1].pattern;
  const Node *chords =
      node_with_steps(w, NODE_NEW(w, Gathering, query_gathered, .source = p), p->steps);
  return pat_split_chords(w, transform_apply(w, a[0].transform, chords));
}

static const Function functions[] = {
    {"chordwise", PARAMS(TRANSFORM("f"), SUBJECT), chordwise, .caching = CACHE_REJOINED,
     .summary = "Gives `f` the events that share one whole as a single event, so that chords stay "
                "together. Controls and arithmetic in `f` reach every note.",
     .example = "chordwise(jumble(1, '1 0 0'), note\"c'maj f'maj g'maj\"):s'superpiano'"},
};

const Family chordwise_family = FAMILY("Morecycles", functions);
