// Turning the visits of a Sections into the segments of streams.
//
// A section's streams are ordinary ones whose cycle 0 lies at the visit's origin. A fill, and each
// stream that fades out, is played by an extra stream as `once` is. So a name that two sections
// share can be heard from both, and no fader of the user's is touched.
#pragma once

#include "player/saved_state.h"

// Adds the draft to the set, and plans anew all that its visits do from `from` on.
void sections_plan(Work *w, ChangeSet *set, const Sections *draft, Frac from);

// Starts what the visits began before the set's cycle and have not ended: streams, fills and fades.
void sections_join(Work *w, ChangeSet *set, const Sections *draft, const StoppedStream *stopped);

// From the set's cycle, has a visit under way play the streams of `now` in place of those of `old`.
// Either may be NULL.
void sections_swap(Work *w, ChangeSet *set, const Visit *visit, const Section *old,
                   const Section *now);
