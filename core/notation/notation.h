// Mini-notation: text to tree to pattern.
#pragma once

#include "pattern/coercion.h"
#include "pattern/node.h"

// The pattern that `text` spells, with each word taken by `reader`. The text must live in the
// arena, since events point into it. A mistake fails with the text, a caret and what was
// expected. A lone word gives a pat_pure.
const Node *notation_compile(Work *w, const Word *text, Reader reader);
