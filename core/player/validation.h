// Trying a pattern before a stream is given it, so that a mistake is the command's error and the
// stream plays on. The same query tells the outputs which sounds to load.
#pragma once

#include "player/change_set.h"

// Queries one cycle from `from` on, and fails as that does.
void validate_pattern(Work *w, const ChangeSet *set, const StreamPattern *source, Frac from);

// Likewise for a new segment. If it needs its host, the onsets stay in it as its first prefetch, so
// that no callback is asked twice.
void validate_segment(Work *w, const ChangeSet *set, StreamSegment *segment);

// For a pattern that is kept to be played later from its cycle 0.
void validate_unplayed(Work *w, const ChangeSet *set, Pattern *pattern);
