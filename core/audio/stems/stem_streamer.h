// The stems of one engine. It joins each part to the one before, so that they share a buffer, and
// has the buffers filled: by a thread of its own, which starts with the first stem, or if it is
// offline by the thread that renders.
#pragma once

#include "audio/channel_change.h"
#include "audio/stems/stem_playhead.h"

typedef struct StemStreamer StemStreamer;

// `position` is how many frames the engine has rendered. NULL when memory has run out.
StemStreamer *stem_streamer_new(SampleLibrary *banks, bool is_offline,
                                const _Atomic int64_t *position);
void stem_streamer_free(StemStreamer *streamer); // once no voice uses it; NULL is allowed

// For the thread that gives cues. Gives a part its buffer, of which it becomes a user, and counts
// its phases as that does. Returns false if there is no room.
bool stem_streamer_attach(StemStreamer *streamer, StreamId stream, struct Sound *sound,
                          StemPart *part);

// For the thread that renders offline. Closes the files of the stems that are over.
void stem_streamer_sweep(StemStreamer *streamer);
