// Ways of moving time that several families are built on.
#pragma once

#include "pattern/primitives.h"

// Such as pat_fast and pat_late.
typedef const Node *(*Retime)(Work *w, Frac amount, const Node *p);

// `retime` by each of `amounts`, whose values have been read as times.
const Node *pat_retime(Work *w, Join join, Retime retime, const Node *amounts, const Node *p);

// pat_cat of `count` patterns, each of which is built only when its turn comes.
typedef const Node *(*Turn)(Work *w, const void *data, int64_t index);
const Node *pat_turns(Work *w, int64_t count, Turn turn, const void *data);

// Plays each cycle `count` times.
const Node *pat_repeat_cycles(Work *w, int64_t count, const Node *p);

// Plays so many cycles from the start over and over.
const Node *pat_loop(Work *w, Frac cycles, const Node *p);
// Piece `index` of each cycle's `count`, which must be above 0, over the whole cycle.
const Node *pat_zoom_piece(Work *w, int64_t index, int64_t count, const Node *p);

// Zooms each cycle in on the stretch that its events cover.
const Node *pat_stretch(Work *w, const Node *p);

// The events of `changed` that start in `slot` of a cycle, and those of `plain` that do not.
// It is cheaper if `changed` was made from pat_shared of `plain`.
const Node *pat_within(Work *w, Span slot, const Node *changed, const Node *plain);
