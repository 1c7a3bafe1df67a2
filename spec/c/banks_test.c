// Which sound a name and an index find, and what is said when there is none.
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "audio/sound_file.h"
#include "audio/voice_params.h"
#include "controls/keys.h"
#include "pattern/pattern.h"
#include "platform/platform.h"

#define EXPECT(claim) expect(claim, #claim, __LINE__)

// In byte order. The one at index i has i + 1 frames, but the last is broken.
static const char *const FILES[] = {"bd/10.wav", "bd/2.WAV", "bd/B.wav", "bd/a é.wav", "bd/z.wav"};

static int failures;

static void expect(bool is_so, const char *claim, int line) {
  if (!is_so)
    fprintf(stderr, "line %d: %s\n", line, claim);
  failures += !is_so;
}

// In 8 bits, at 8192 Hz, with three channels that hold 0.5, -0.5 and 0.
static void write_wav(const char *path, int frames) {
  static const char format[] = "WAVEfmt \20\0\0\0\1\0\3\0\0\40\0\0\0\140\0\0\3\0\10\0data";
  FILE *file = fopen(path, "wb");
  if (!file)
    abort();
  fprintf(file, "RIFF%c%c%c%c", 36 + 3 * frames, 0, 0, 0);
  if (frames > 0)
    fwrite(format, 1, sizeof format - 1, file);
  fprintf(file, "%c%c%c%c", 3 * frames, 0, 0, 0);
  for (int i = 0; i < frames; i++)
    fputs("\300\100\200", file);
  fclose(file);
}

static int64_t length_of(SampleLibrary *banks, const char *name, double index) {
  Found found = sample_library_find(banks, name, index, true);
  return found.what == FOUND_SAMPLE ? found.sample->length : 0;
}

static bool warns_once(SampleLibrary *banks, const char *part) {
  char text[SAMPLE_WARNING_SIZE];
  return sample_library_take_warning(banks, text) && strstr(text, part) &&
         !sample_library_take_warning(banks, text);
}

static void test_built_in(SampleLibrary *banks) {
  EXPECT(sample_library_find(banks, "superpiano", 3, false).what == FOUND_INSTRUMENT);
  EXPECT(sample_library_find(banks, "sn", 0, false).what == FOUND_LOADING);
  for (int i = 0; i < 30000 && sample_library_find(banks, "sn", 0, false).what == FOUND_LOADING;
       i++)
    platform_sleep(0.001);
  EXPECT(sample_library_find(banks, "sn", 0, false).what == FOUND_SAMPLE);

  sample_library_prepare(banks, "unheard", 0, true);
  EXPECT(length_of(banks, "superpaino", 0) + length_of(banks, "superpaino", 1) == 0);
  EXPECT(warns_once(banks, "unknown sound 'superpaino'; did you mean 'superpiano'?"));

  Sample *samples[] = {sample_new(8000, 1, 7), sample_new(8000, 1, 9)};
  EXPECT(sample_library_add_samples(banks, "superpiano", samples, 2));
  EXPECT(length_of(banks, "superpiano", 3) == 9);
}

static void test_reading_ahead(Work *w, void *banks) {
  const Controls *controls = controls_with(w, NULL, KEY(bank), value_text(w, "c"));
  voice_params_prepare(banks, controls_with(w, controls, KEY(s), value_text(w, "p")), true);
  EXPECT(sample_library_find(banks, "cp", 0, false).what == FOUND_SAMPLE);
}

static void test_folder(SampleLibrary *banks) {
  EXPECT(sample_library_add_folder(banks, ".") == NULL);
  for (int i = 0; i < 4; i++)
    EXPECT(length_of(banks, "bd", i) == i + 1);
  EXPECT(length_of(banks, "bd", 6.9) == 2 && length_of(banks, "bd", -2.9) == 4);
  EXPECT(length_of(banks, "bd", 1e15) == 1);

  const Sample *sample = sample_library_find(banks, "bd", 1, true).sample;
  EXPECT(sample && sample->rate == 8192 && sample->channels == 2);
  EXPECT(sample && sample->data[2] == 0.5f && sample->data[3] == -0.5f);
  EXPECT(sample_library_add_folder(banks, ".") == NULL);
  EXPECT(sample_library_find(banks, "bd", 1, false).sample == sample);

  EXPECT(length_of(banks, "bd", 4) + length_of(banks, "bd", -1) == 0);
  EXPECT(warns_once(banks, "bd/z.wav"));
  EXPECT(length_of(banks, "bd/../bd", 0) == 0);
  EXPECT(warns_once(banks, "unknown sound"));
}

// Permissions do not bind root, so that takes another user's for a while.
static void test_permissions(void) {
  enum { NOBODY = 65534 };
  bool is_root = geteuid() == 0;
  EXPECT(chmod(".", 0755) == 0 && chmod("bd", 0755) == 0 && mkdir("locked", 0) == 0);
  EXPECT(chmod(FILES[0], 0) == 0 && chmod(FILES[1], 0644) == 0);
  EXPECT(!is_root || seteuid(NOBODY) == 0);
  SampleLibrary *banks = sample_library_new();
  EXPECT(sample_library_add_folder(banks, ".") == NULL);
  EXPECT(warns_once(banks, "/locked: Permission denied"));
  EXPECT(length_of(banks, "bd", 0) == 0 && length_of(banks, "bd", 1) == 2);
  EXPECT(warns_once(banks, "bd/10.wav: Permission denied"));
  sample_library_free(banks);
  EXPECT(!is_root || seteuid(0) == 0);
  rmdir("locked");
}

int main(void) {
  char root[] = "/tmp/neap-banks-XXXXXX";
  if (!mkdtemp(root) || chdir(root) != 0 || mkdir("bd", 0700) != 0)
    return 1;
  setenv("XDG_DATA_HOME", root, 1);
  for (int i = 0; i < 5; i++)
    write_wav(FILES[i], (i + 1) % 5);

  SampleLibrary *banks = sample_library_new();
  test_built_in(banks);
  Work w;
  work_init(&w);
  EXPECT(work_try(&w, test_reading_ahead, banks));
  work_free(&w);
  if (!sound_file_unavailable_reason()) {
    test_folder(banks);
    test_permissions();
  }
  sample_library_free(banks);

  for (int i = 0; i < 5; i++)
    remove(FILES[i]);
  rmdir("bd");
  rmdir(root);
  return failures > 0;
}
