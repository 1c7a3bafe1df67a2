#include "pattern/displacement.h"

static Span moved_whole(Work *w, Span whole, Frac move) {
  Frac start = frac_add(w, whole.start, move);
  return (Span){start, frac_lt(start, whole.stop) ? whole.stop : frac_add(w, whole.stop, move)};
}

// The time that lies as far through `to` as `time` does through `from`.
static Frac stretch(Work *w, Frac time, Span from, Span to) {
  if (frac_eq(time, from.start))
    return to.start;
  if (frac_eq(time, from.stop))
    return to.stop;
  Frac share = frac_div(w, frac_sub(w, time, from.start), span_length(w, from));
  return frac_add(w, to.start, frac_mul(w, share, span_length(w, to)));
}

// Fragments stretch with their whole, so each survives and only the first has the onset. No point
// moves farther than the start does, so an edge that `asked` cut stays outside `span`.
bool event_move_start(Work *w, Event *event, Frac move, Span asked, Span span) {
  Span from = event->whole, to = moved_whole(w, from, move), part = event->part;
  bool is_cut_before = frac_eq(part.start, asked.start) && !event_has_onset(event);
  bool is_cut_after = frac_eq(part.stop, asked.stop) && frac_lt(part.stop, from.stop);
  event->whole = to;
  event->part = (Span){is_cut_before ? span.start : stretch(w, part.start, from, to),
                       is_cut_after ? span.stop : stretch(w, part.stop, from, to)};
  return event_clip(event, span);
}

void event_displace(Work *w, Event *event, Frac move) {
  if (event->displacement)
    move = frac_reduce(frac_add(w, *event->displacement, move));
  event->displacement = work_copy(w, &move, sizeof move);
}

void reach_add(Work *w, double cycles) {
  w->reach = w->reach + cycles < 1 ? w->reach + cycles : 1;
}

Frac reach_as_time(double reach) {
  enum { GRID = 256 };
  return reach < 1 ? frac((int64_t)(reach * GRID) + 1, GRID) : frac_int(1);
}
