// Named scales. A scale is a list of numbers, in semitones.
#pragma once

#include "pattern/value.h"

// The scale's notes above a root of 0. An unknown name fails, and suggests the nearest.
const List *scale_named(Work *w, const char *name);

// Every name that scale_named knows, as words.
const List *scale_names(Work *w);
