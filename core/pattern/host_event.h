// Events that a host's callback hands back.
#pragma once

#include "pattern/event.h"

// Reads {value = v, whole = {start = a, stop = b}, part = {...}}. With only `whole`, or only
// `start` and `stop`, the part is the whole; with only `part` it is a signal. The part is narrowed
// to the whole, and so may come back empty: clip the event before passing it on.
Event event_from_value(Work *w, Value value);
