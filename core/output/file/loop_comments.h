// The comments LOOPSTART and LOOPLENGTH of an Ogg or FLAC file.
//
// libsndfile writes comments only under a few names of its own. So it is given placeholders as the
// COMMENT and the TITLE, which are renamed on their way to the file. Each value is padded by as
// much as the new name is longer, so that no size in the header changes.
#pragma once

#include <stddef.h>
#include <stdint.h>

#define LOOP_START_PLACEHOLDER "##0" // for COMMENT

enum { LOOP_PLACEHOLDER_SIZE = 32 };

// For TITLE.
void loop_length_placeholder(int64_t frames, char text[LOOP_PLACEHOLDER_SIZE]);

// If the bytes hold both placeholders, returns a copy from malloc with those renamed; else NULL.
char *loop_comments_rename(const char *bytes, size_t size);
