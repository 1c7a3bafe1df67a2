// Spreading the notes of chords over time.
#pragma once

#include "pattern/node.h"

// Events that share a whole take turns in it, in the order in which they were written.
const Node *pat_arpeggiate(Work *w, const Node *p);
