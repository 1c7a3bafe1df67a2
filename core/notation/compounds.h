// Values that the notation makes out of several words: ranges, chords and indexed names.
//
// Each result goes through the consumer's `reader`. That happens at once when the parts are
// constants, so that a mistake shows early, and otherwise during each query.
#pragma once

#include "pattern/coercion.h"
#include "pattern/node.h"

typedef struct Compound {
  Reader reader;
  const Origin *origin; // of the whole of it
} Compound;

// The readers that the parts must have gone through.
Reader compound_end_reader(Reading reading);
extern const Reader compound_chord_name_reader, compound_chord_modifier_reader;

// "0 .. 7"
const Node *compound_range(Work *w, Compound compound, const Node *from, const Node *to);

// "[bd sn]:2", from two patterns of words.
const Node *compound_index(Work *w, Compound compound, const Node *names, const Node *indices);

// "c'maj'i", from the roots as numbers, the names, and any modifiers.
const Node *compound_chord(Work *w, Compound compound, const Node *const *parts, size_t count);
