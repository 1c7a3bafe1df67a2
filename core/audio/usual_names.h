// What other music tools call the built-in sounds.
#pragma once

// The built-in sound that is probably meant by a name that neap lacks, or NULL.
const char *usual_sound_name(const char *name);
