#include "output/file/audio_encoder.h"

#include "audio/sound_file.h"

#ifdef NEAP_HAS_SNDFILE
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/work.h"
#include "output/file/loop_comments.h"
#include "output/file/ogg_serial.h"

// A .wav file counts its bytes in 32 bits.
static const int64_t MAX_WAV_FRAMES = (UINT32_MAX - 128) / 6;

enum { MAX_FREE_FLAC_RATE = 65535, OPUS_RATE = 48000, MAX_RATES = 9 };

// As numbers, since the header of an older libsndfile lacks them.
enum { FORMAT_OPUS = 0x0064, FORMAT_MPEG = 0x230000, FORMAT_LAYER_III = 0x0082 };

typedef struct Format {
  int code;
  double compression;      // of a lossy one, from 0 for the best sound to 1
  int rates[MAX_RATES];    // the only ones that it can have, if there are any here
  const char *rate_advice; // which says them
  const char *absence;     // what to say if libsndfile lacks it
} Format;

// Whole numbers, since libsndfile puts the time of day in a .wav file of floats.
static const Format FORMATS[] = {
    [ENCODING_WAV] = {SF_FORMAT_WAV | SF_FORMAT_PCM_24},
    [ENCODING_FLAC] = {SF_FORMAT_FLAC | SF_FORMAT_PCM_24,
                       .absence = "this libsndfile was built without FLAC"},
    [ENCODING_OGG] = {SF_FORMAT_OGG | SF_FORMAT_VORBIS, 0.4,
                      .absence = "this libsndfile was built without Vorbis"},
    [ENCODING_OPUS] = {SF_FORMAT_OGG | FORMAT_OPUS,
                       0.7,
                       {8000, 12000, 16000, 24000, 48000},
                       "the rate of an .opus file must be 8000, 12000, 16000, 24000 or 48000",
                       "this libsndfile lacks Opus, which came in version 1.0.29; use .ogg"},
    [ENCODING_MP3] = {FORMAT_MPEG | FORMAT_LAYER_III,
                      0.2,
                      {8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000},
                      "the rate of an .mp3 file must be 8000, 11025, 12000, 16000, 22050, 24000, "
                      "32000, 44100 or 48000",
                      "this libsndfile lacks MP3, which came in version 1.1; use .ogg"},
};

struct Encoder {
  Encoding encoding;
  int rate;
  bool has_placeholders; // see loop_comments.h
  SNDFILE *file;
  AtomicFile atomic_file;
  int64_t position, size; // in bytes
  int64_t frames;
  OggPage page;
};

// ---- The atomic file, as libsndfile sees it. A failure stays in the atomic file, where it is not
// missed ----

static sf_count_t atomic_file_size(void *data) {
  return ((Encoder *)data)->size;
}

static sf_count_t atomic_file_position(void *data) {
  return ((Encoder *)data)->position;
}

static sf_count_t atomic_file_move(sf_count_t offset, int whence, void *data) {
  Encoder *encoder = data;
  int64_t from = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? encoder->position : encoder->size;
  if (from + offset != encoder->position)
    atomic_file_seek(&encoder->atomic_file, from + offset);
  encoder->position = from + offset;
  return encoder->position;
}

static bool is_ogg(const Encoder *encoder) {
  return (FORMATS[encoder->encoding].code & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG;
}

static sf_count_t atomic_file_take(const void *bytes, sf_count_t size, void *data) {
  Encoder *encoder = data;
  char *renamed = encoder->has_placeholders ? loop_comments_rename(bytes, (size_t)size) : NULL;
  if (renamed) {
    encoder->has_placeholders = false;
    bytes = renamed;
  }
  if (is_ogg(encoder))
    ogg_write(&encoder->page, &encoder->atomic_file, bytes, (size_t)size);
  else
    atomic_file_write(&encoder->atomic_file, bytes, (size_t)size);
  free(renamed);
  encoder->position += size;
  if (encoder->size < encoder->position)
    encoder->size = encoder->position;
  return size;
}

// ---- Encoding ----

static const char *explain(int error) {
  return error ? strerror(error) : NULL;
}

static bool is_known(int format) {
  SF_FORMAT_INFO info = {.format = format};
  return sndfile.sf_command(NULL, SFC_GET_FORMAT_INFO, &info, sizeof info) == 0;
}

static bool has_rate(const Format *format, int rate) {
  for (size_t i = 0; i < COUNT_OF(format->rates); i++)
    if (format->rates[i] == rate)
      return true;
  return !format->rate_advice;
}

// libsndfile would find these only later, and has no clear words for them.
static const char *check_fit(Encoder *encoder, int rate) {
  const Format *format = &FORMATS[encoder->encoding];
  if (!is_known(format->code & SF_FORMAT_TYPEMASK) || !is_known(format->code & SF_FORMAT_SUBMASK))
    return format->absence;
  if (!has_rate(format, rate))
    return format->rate_advice;
  if (encoder->encoding == ENCODING_FLAC && rate > MAX_FREE_FLAC_RATE && rate % 10 != 0)
    return "above 65535, the rate of a .flac file must be a multiple of 10";
  if (!is_ogg(encoder) && !atomic_file_can_seek(&encoder->atomic_file))
    return "of the sound formats, only .ogg can be written to a pipe, or .opus";
  return NULL;
}

const char *encoder_open(Encoder **encoder, const char *path, Encoding encoding, int rate) {
  static SF_VIRTUAL_IO io = {atomic_file_size, atomic_file_move, NULL, atomic_file_take,
                             atomic_file_position};
  const char *problem = sound_file_unavailable_reason();
  Encoder *made = *encoder = problem ? NULL : calloc(1, sizeof *made);
  if (!made)
    return problem ? problem : explain(ENOMEM);
  made->encoding = encoding;
  made->rate = rate;
  int error = atomic_file_open(&made->atomic_file, path);
  problem = error ? explain(error) : check_fit(made, rate);
  if (problem)
    return problem;
  SF_INFO info = {.samplerate = rate, .channels = 2, .format = FORMATS[encoding].code};
  made->file = sound_file_open(&io, SFM_WRITE, &info, made, &problem);
  if (!made->file)
    return problem;
  double compression = FORMATS[encoding].compression;
  if (compression > 0)
    sndfile.sf_command(made->file, SFC_SET_COMPRESSION_LEVEL, &compression, sizeof compression);
  else
    sndfile.sf_command(made->file, SFC_SET_CLIPPING, NULL, SF_TRUE);
  return explain(made->atomic_file.error);
}

static const char NO_LOOP_POINTS[] = "libsndfile did not write the loop points";

static bool add_sampler_chunk(Encoder *encoder, int64_t frames) {
  enum { MIDDLE_C = 60, MIDI_MAX = 127 };
  SF_INSTRUMENT instrument = {.gain = 1,
                              .basenote = MIDDLE_C,
                              .velocity_hi = MIDI_MAX,
                              .key_hi = MIDI_MAX,
                              .loop_count = 1,
                              .loops = {{SF_LOOP_FORWARD, .end = (uint32_t)frames}}};
  return sndfile.sf_command(encoder->file, SFC_SET_INSTRUMENT, &instrument, sizeof instrument);
}

// Opus counts frames at its own rate, whatever that of the sound was.
static bool add_comments(Encoder *encoder, int64_t frames) {
  char length[LOOP_PLACEHOLDER_SIZE];
  bool is_opus = encoder->encoding == ENCODING_OPUS;
  loop_length_placeholder(is_opus ? frames * (OPUS_RATE / encoder->rate) : frames, length);
  encoder->has_placeholders = true;
  return sndfile.sf_set_string(encoder->file, SF_STR_COMMENT, LOOP_START_PLACEHOLDER) == 0 &&
         sndfile.sf_set_string(encoder->file, SF_STR_TITLE, length) == 0;
}

const char *encoder_mark_loop(Encoder *encoder, int64_t frames) {
  if (encoder->encoding == ENCODING_MP3)
    return NULL;
  bool is_marked = encoder->encoding == ENCODING_WAV ? add_sampler_chunk(encoder, frames)
                                                     : add_comments(encoder, frames);
  return is_marked ? NULL : NO_LOOP_POINTS;
}

const char *encoder_write(Encoder *encoder, const float *frames, size_t count) {
  encoder->frames += (int64_t)count;
  if (encoder->encoding == ENCODING_WAV && encoder->frames > MAX_WAV_FRAMES)
    return "a .wav file holds at most 4 GB; use .flac";
  if (sndfile.sf_writef_float(encoder->file, frames, (sf_count_t)count) != (sf_count_t)count)
    return sndfile.sf_strerror(encoder->file);
  return explain(encoder->atomic_file.error);
}

const char *encoder_finish(Encoder *encoder) {
  // Otherwise a .flac file with no frames would have no header either.
  if (encoder->encoding == ENCODING_FLAC && encoder->frames == 0)
    sndfile.sf_command(encoder->file, SFC_UPDATE_HEADER_NOW, NULL, 0);
  int error = sndfile.sf_close(encoder->file);
  encoder->file = NULL;
  if (!error && encoder->has_placeholders)
    return NO_LOOP_POINTS;
  return error ? sndfile.sf_error_number(error)
               : explain(atomic_file_settle(&encoder->atomic_file));
}

const char *encoder_commit(Encoder *encoder) {
  return explain(atomic_file_commit(&encoder->atomic_file));
}

void encoder_free(Encoder *encoder) {
  if (!encoder)
    return;
  if (encoder->file)
    sndfile.sf_close(encoder->file);
  atomic_file_discard(&encoder->atomic_file);
  free(encoder);
}
#endif
