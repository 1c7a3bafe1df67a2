// Onsets that `jitter` displaces across a change of pattern. Each belongs to the pattern that was
// in force where it stands undisplaced.
//
// A change that is known in time is a limit that no onset crosses (final_query.h). One that comes
// at short notice finds the old pattern's onsets half played. Then the new pattern's first queries
// add those that the old one still owes, and leave out their own where the old one has sounded.
#pragma once

#include "scheduler/stream_pattern.h"

typedef struct Takeover {
  StreamPattern old; // its `pattern` is NULL if there is nothing to make up for
  Frac notice;       // how far the stream had been played when the change was made
} Takeover;

// For a change at `from`.
Takeover takeover_new(const StreamPattern *old, Frac from, Frac notice);

// Whether a query from `start` on, of the pattern that took over at `from`, needs takeover_mend.
bool takeover_affects(const Takeover *takeover, Frac from, Frac start);

// Mends the new pattern's onsets in `span`, which are the Work's from `first` on. If the old
// pattern fails, they stay as they are.
void takeover_mend(Work *w, const Takeover *takeover, Frac from, Span span, size_t first);
