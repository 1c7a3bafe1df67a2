#include "pattern/places.h"

#include "pattern/primitives.h"

// Joins share their parts, so a walk could otherwise take exponential time.
enum { MAX_VISITS = 1024 };

static const Origin *find_first(const Origin *origin, int *visits_left) {
  if (!origin || --*visits_left < 0)
    return NULL;
  if (origin->text)
    return origin_is_place(origin) ? NULL : origin;
  const Origin *first = find_first(origin->left, visits_left);
  return first ? first : find_first(origin->right, visits_left);
}

const Origin *origin_first(const Origin *origin) {
  return find_first(origin, &(int){MAX_VISITS});
}

typedef struct Listing {
  Origin *places;
  size_t count;
  int visits_left;
} Listing;

static bool is_listed(const Listing *listing, const Origin *word) {
  for (const Origin *place = listing->places; place < listing->places + listing->count; place++)
    if (place->site == word->site && place->from == word->from && place->to == word->to)
      return true;
  return false;
}

static void list_places(Listing *listing, const Origin *origin) {
  if (!origin || --listing->visits_left < 0)
    return;
  if (!origin->text) {
    list_places(listing, origin->left);
    list_places(listing, origin->right);
  } else if (origin->site && origin->from < origin->to && listing->count < MAX_PLACES &&
             !is_listed(listing, origin)) {
    listing->places[listing->count++] =
        (Origin){"", .from = origin->from, .to = origin->to, .site = origin->site};
  }
}

size_t origin_list_places(const Origin *origin, Origin places[MAX_PLACES]) {
  Listing listing = {places, 0, MAX_VISITS};
  list_places(&listing, origin);
  return listing.count;
}

const Origin *origin_with_places(Work *w, const Origin *origin, const Origin *other) {
  if (!other || (other->text && !other->site))
    return origin;
  Origin places[MAX_PLACES];
  size_t count = origin_list_places(other, places);
  for (size_t i = 0; i < count; i++) {
    const Origin *place = work_copy(w, &places[i], sizeof *place);
    origin = origin ? WORK_NEW(w, Origin, .left = origin, .right = place) : place;
  }
  return origin;
}

typedef struct Placed {
  Node node;
  const Origin *places;
  const Node *source;
} Placed;

static void query_placed(Work *w, const Node *node, Span span) {
  const Placed *placed = (const Placed *)node;
  size_t first = node_query_for(w, placed->source, span, w->wants_onsets);
  for (size_t i = first; w->joins_origins && i < w->count; i++)
    w->events[i].origin = origin_join(w, w->events[i].origin, placed->places);
}

// Other nodes treat a constant, a signal and silence in ways of their own, so each stays one.
const Node *pat_add_places(Work *w, const Origin *cause, const Node *p) {
  const Origin *places = origin_with_places(w, NULL, cause);
  if (!places || pat_is_signal(p) || pat_is_silence(p))
    return p;
  const Value *constant = pat_constant(p);
  const Node *placed =
      constant ? pat_pure_from(w, *constant, origin_with_places(w, pat_constant_origin(p), places))
               : NODE_NEW(w, Placed, query_placed, .places = places, .source = p);
  return node_with_steps(w, placed, p->steps);
}
