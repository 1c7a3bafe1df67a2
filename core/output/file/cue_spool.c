// Each struct is written as it is, and then what its pointers lead to.
#include "output/file/cue_spool.h"

static void put(FILE *file, const void *bytes, size_t size) {
  fwrite(bytes, 1, size, file);
}

static void get(FILE *file, Work *w, void *bytes, size_t size) {
  if (fread(bytes, 1, size, file) != size)
    work_fail(w, "a temporary file cannot be read");
}

static void put_count(FILE *file, size_t count) {
  put(file, &count, sizeof count);
}

static size_t get_count(FILE *file, Work *w) {
  size_t count;
  get(file, w, &count, sizeof count);
  return count;
}

// The size counts the NUL, and is 0 for NULL.
static void put_text(FILE *file, const char *text, size_t size) {
  put_count(file, size);
  if (text)
    put(file, text, size);
}

static const char *get_text(FILE *file, Work *w) {
  size_t size = get_count(file, w);
  char *text = size > 0 ? work_alloc(w, size) : NULL;
  if (text)
    get(file, w, text, size);
  return text;
}

// A big fraction is a pointer, and a sound needs no such precision.
static Frac small(Frac number) {
  return number.den != 0 ? number : clock_position(number);
}

// ---- Values ----

static void put_controls(FILE *file, const Controls *controls);
static const Controls *get_controls(FILE *file, Work *w);

static void put_value(FILE *file, Value value) {
  put(file, &value, sizeof value);
  if (value.type == VALUE_WORD) {
    Word word = *value.word;
    word.time = word.is_time ? small(word.time) : frac_int(0);
    put(file, &word, sizeof word);
    put_text(file, word.text, word.length + 1);
  } else if (value.type == VALUE_FRAC) {
    Frac number = small(*value.frac);
    put(file, &number, sizeof number);
  } else if (value.type == VALUE_LIST) {
    put_count(file, value.list->count);
    for (size_t i = 0; i < value.list->count; i++)
      put_value(file, value.list->items[i]);
  } else if (value.type == VALUE_CONTROLS) {
    put_controls(file, value.controls);
  }
}

static Value get_word(FILE *file, Work *w) {
  Word *word = work_alloc(w, sizeof *word);
  get(file, w, word, sizeof *word);
  word->text = get_text(file, w);
  return value_word(word);
}

static Value get_value(FILE *file, Work *w) {
  Value value;
  get(file, w, &value, sizeof value);
  switch (value.type) {
    case VALUE_NUMBER:
    case VALUE_BOOL: return value;
    case VALUE_WORD: return get_word(file, w);
    case VALUE_CONTROLS: return value_controls(get_controls(file, w));
    case VALUE_FRAC: {
      Frac number;
      get(file, w, &number, sizeof number);
      return value_frac(w, number);
    }
    case VALUE_LIST: {
      size_t count = get_count(file, w);
      List *list = list_new(w, count);
      for (size_t i = 0; i < count; i++)
        list->items[i] = get_value(file, w);
      return value_list(list);
    }
    default: return value_bool(true); // a pattern or a function, which means nothing to a sound
  }
}

// ---- Controls ----

static void put_controls(FILE *file, const Controls *controls) {
  put_count(file, controls->count);
  for (const Control *at = controls->items; at < controls->items + controls->count; at++) {
    put(file, at->key, sizeof *at->key);
    put_text(file, at->key->name, strlen(at->key->name) + 1);
    put_value(file, at->value);
  }
}

static const Controls *get_controls(FILE *file, Work *w) {
  size_t count = get_count(file, w);
  Controls *controls = controls_copy(w, NULL, count);
  for (size_t i = 0; i < count; i++) {
    Key *key = work_alloc(w, sizeof *key);
    get(file, w, key, sizeof *key);
    key->name = get_text(file, w);
    controls_append(controls, key, get_value(file, w));
  }
  return controls;
}

// ---- Cues ----

void cue_spool_write(FILE *file, const Cue *cue) {
  Cue plain = *cue;
  plain.origin = NULL;
  plain.whole = (Span){small(cue->whole.start), small(cue->whole.stop)};
  put(file, &plain, sizeof plain);
  put_text(file, cue->stream, cue->stream ? strlen(cue->stream) + 1 : 0);
  if (cue->controls)
    put_controls(file, cue->controls);
}

Cue cue_spool_read(FILE *file, Work *w) {
  Cue cue;
  get(file, w, &cue, sizeof cue);
  cue.stream = get_text(file, w);
  if (cue.controls)
    cue.controls = get_controls(file, w);
  return cue;
}
