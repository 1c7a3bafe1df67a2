#include "audio/truncation.h"

#include <stdio.h>

#include "base/work.h"
#include "platform/platform.h"

typedef struct Input {
  FILE *file; // or else one of `bytes` and `spooled`
  const unsigned char *bytes;
  uint64_t size;
  const SpooledSound *spooled;
} Input;

static bool read_at(Input input, uint64_t at, void *out, size_t count) {
  if (at > input.size || count > input.size - at)
    return false;
  if (input.file)
    return file_seek(input.file, (int64_t)at) && fread(out, 1, count, input.file) == count;
  if (input.spooled)
    return spooled_read(input.spooled, (int64_t)at, out, count) == count;
  memcpy(out, input.bytes + at, count);
  return true;
}

static bool has_tag(Input input, uint64_t at, const char *tag) {
  char found[4];
  return read_at(input, at, found, sizeof found) && memcmp(found, tag, sizeof found) == 0;
}

// 0 if the file ends first.
static uint64_t number_at(Input input, uint64_t at, size_t width, bool is_big_endian) {
  unsigned char bytes[8];
  uint64_t number = 0;
  if (!read_at(input, at, bytes, width))
    return 0;
  for (size_t i = 0; i < width; i++)
    number = number << 8 | bytes[is_big_endian ? i : width - 1 - i];
  return number;
}

// A program that writes to a pipe cannot know the length, and puts a huge number in its place.
static double share_of(Input input, uint64_t start, uint64_t length) {
  static const uint64_t MIN_PLACEHOLDER = 0x7E000000;
  if (length >= MIN_PLACEHOLDER || start + length <= input.size)
    return 1;
  return start < input.size ? (double)(input.size - start) / (double)length : 0;
}

// ---- Formats made of chunks, each of which is a name, a length and a body ----

typedef struct Container {
  const char *magic, *sound_chunk;
  uint64_t first_chunk;
  size_t name_size, length_size, alignment;
  bool is_big_endian, length_counts_header;
} Container;

static const Container CONTAINERS[] = {
    {"RIFF", "data", 12, 4, 4, 2},
    {"RIFX", "data", 12, 4, 4, 2, .is_big_endian = true},
    {"FORM", "SSND", 12, 4, 4, 2, .is_big_endian = true},
    {"caff", "data", 8, 4, 8, 1, .is_big_endian = true},
    {"riff", "data", 40, 16, 8, 8, .length_counts_header = true}, // Wave64
};

// Only the chunk of sound counts: the length of the whole, and of tags after it, is often wrong.
static double share_of_sound_chunk(Input input, const Container *format) {
  enum { MAX_CHUNKS = 1000 };
  uint64_t at = format->first_chunk, header = format->name_size + format->length_size;
  for (int i = 0; i < MAX_CHUNKS && at < input.size; i++) {
    uint64_t start = format->length_counts_header ? at : at + header;
    uint64_t length =
        number_at(input, at + format->name_size, format->length_size, format->is_big_endian);
    if (has_tag(input, at, format->sound_chunk))
      return share_of(input, start, length);
    if (length > input.size)
      break;
    at = (start + length + format->alignment - 1) / format->alignment * format->alignment;
  }
  return 1;
}

// ---- Ogg ----

// Walks the pages. One that the file ends inside, or a last one without the flag that ends a
// stream, shows a cut. Anything else between pages is a tag or damage, which the decoder reports.
static bool ogg_lacks_its_end(Input input) {
  enum { FLAGS_AT = 5, COUNT_AT = 26, HEADER_SIZE = 27, END_OF_STREAM = 4 };
  unsigned char header[HEADER_SIZE] = {0}, lengths[UINT8_MAX];
  uint64_t at = 0;
  while (has_tag(input, at, "OggS")) {
    if (!read_at(input, at, header, HEADER_SIZE) ||
        !read_at(input, at + HEADER_SIZE, lengths, header[COUNT_AT]))
      return true;
    at += (uint64_t)HEADER_SIZE + header[COUNT_AT];
    for (int i = 0; i < header[COUNT_AT]; i++)
      at += lengths[i];
  }
  return at > input.size || (at + HEADER_SIZE > input.size && !(header[FLAGS_AT] & END_OF_STREAM));
}

static double share_present(Input input) {
  enum { AU_START_AT = 4, AU_LENGTH_AT = 8, RF64_LENGTH_AT = 28 };
  for (size_t i = 0; i < COUNT_OF(CONTAINERS); i++)
    if (has_tag(input, 0, CONTAINERS[i].magic))
      return share_of_sound_chunk(input, &CONTAINERS[i]);
  if (has_tag(input, 0, ".snd"))
    return share_of(input, number_at(input, AU_START_AT, 4, true),
                    number_at(input, AU_LENGTH_AT, 4, true));
  if (has_tag(input, 0, "RF64"))
    return share_of(input, 0, number_at(input, RF64_LENGTH_AT, 8, false));
  return has_tag(input, 0, "OggS") && ogg_lacks_its_end(input) ? 0 : 1;
}

double bytes_share_present(const void *bytes, size_t size) {
  return share_present((Input){NULL, bytes, size});
}

double spooled_share_present(const SpooledSound *sound) {
  return share_present((Input){.size = (uint64_t)sound->size, .spooled = sound});
}

double file_share_present(const char *path) {
  FILE *file = file_open(path, "rb");
  if (!file)
    return 1;
  int64_t size = file_seek_end(file);
  double share = size > 0 ? share_present((Input){file, NULL, (uint64_t)size}) : 1;
  fclose(file);
  return share;
}
