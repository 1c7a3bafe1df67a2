// Where in the host's source an event's words stand, for an editor that lights them.
//
// A host that wants to know gives each string a number, its `site`, which the Origins of its words
// carry. A place is an Origin that has a site and an empty text. It points to nothing, so it can
// outlast its pattern, and whatever shows the text of an origin passes over it.
#pragma once

#include "pattern/node.h"

enum { MAX_PLACES = 128 };

static inline bool origin_is_place(const Origin *origin) {
  return origin->text && !origin->text[0];
}

// The origin that the event would have if none were joined, or NULL.
const Origin *origin_first(const Origin *origin);

// Lists the words of `origin`, which may be NULL, that have a site, each once. Returns how many.
size_t origin_list_places(const Origin *origin, Origin places[MAX_PLACES]);

// `origin` joined with the places of `other`, to which it does not point. Either may be NULL.
const Origin *origin_with_places(Work *w, const Origin *origin, const Origin *other);

// For an event that `cause` has chosen or shaped, though it has nothing of its value.
static inline void event_add_places(Work *w, Event *event, const Origin *cause) {
  if (w->joins_origins)
    event->origin = origin_with_places(w, event->origin, cause);
}

// `p`, whose events also have the places of `cause`. It is `p` itself if there are none.
const Node *pat_add_places(Work *w, const Origin *cause, const Node *p);
