#include "controls/ducking.h"

#include <string.h>

#include "controls/keys.h"

const char *const *duck_targets(Work *w, const Controls *controls, size_t *count) {
  const Value *value = controls_find(controls, KEY(duck));
  *count = 0;
  if (!value)
    return NULL;
  const char *text = value_as_word(w, *value)->text;
  const char **names = WORK_ARRAY(w, const char *, strlen(text) / 2 + 1);
  for (size_t length; *(text += strspn(text, ":")); text += length) {
    length = strcspn(text, ":");
    names[(*count)++] = work_copy_text(w, text, length);
  }
  return names;
}
