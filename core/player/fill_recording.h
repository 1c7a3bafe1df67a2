// A fill as a list of its onsets. A pattern cannot be saved, but a fill lasts only a cycle.
#pragma once

#include "player/change_set.h"

// Each onset's whole starts in cycle 0. The pattern plays them in every cycle, and the Work keeps
// it.
Pattern *fill_from_onsets(Work *w, const Event *onsets, size_t count);

// Of such a pattern.
const Event *fill_onsets(const Pattern *fill, size_t *count);

// What `fill` plays from `origin` on the clock, with the player's control values as they are.
Pattern *fill_record(Work *w, const ChangeSet *set, Pattern *fill, Frac origin);
