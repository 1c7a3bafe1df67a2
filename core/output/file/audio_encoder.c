#include "output/file/audio_encoder.h"

#include "audio/sound_file.h"

#ifdef NEAP_HAS_SNDFILE
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "output/file/ogg_serial.h"

// A .wav file counts its bytes in 32 bits.
static const int64_t MAX_WAV_FRAMES = (UINT32_MAX - 64) / 6;
static const double VORBIS_QUALITY = 0.6;

enum { MAX_FREE_FLAC_RATE = 65535 };

// Whole numbers, since libsndfile puts the time of day in a .wav file of floats.
static const int FORMATS[] = {
    [ENCODING_WAV] = SF_FORMAT_WAV | SF_FORMAT_PCM_24,
    [ENCODING_FLAC] = SF_FORMAT_FLAC | SF_FORMAT_PCM_24,
    [ENCODING_OGG] = SF_FORMAT_OGG | SF_FORMAT_VORBIS,
};

struct Encoder {
  Encoding encoding;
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

static sf_count_t atomic_file_take(const void *bytes, sf_count_t size, void *data) {
  Encoder *encoder = data;
  if (encoder->encoding == ENCODING_OGG)
    ogg_write(&encoder->page, &encoder->atomic_file, bytes, (size_t)size);
  else
    atomic_file_write(&encoder->atomic_file, bytes, (size_t)size);
  encoder->position += size;
  if (encoder->size < encoder->position)
    encoder->size = encoder->position;
  return size;
}

// ---- Encoding ----

static const char *explain(int error) {
  return error ? strerror(error) : NULL;
}

// libsndfile would find these only later, and has no clear words for them.
static const char *check_fit(Encoder *encoder, int rate) {
  if (encoder->encoding == ENCODING_FLAC && rate > MAX_FREE_FLAC_RATE && rate % 10 != 0)
    return "above 65535, the rate of a .flac file must be a multiple of 10";
  if (encoder->encoding != ENCODING_OGG && !atomic_file_can_seek(&encoder->atomic_file))
    return "of the sound formats, only .ogg can be written to a pipe";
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
  int error = atomic_file_open(&made->atomic_file, path);
  problem = error ? explain(error) : check_fit(made, rate);
  if (problem)
    return problem;
  SF_INFO info = {.samplerate = rate, .channels = 2, .format = FORMATS[encoding]};
  made->file = sound_file_open(&io, SFM_WRITE, &info, made, &problem);
  if (!made->file)
    return problem;
  if (encoding == ENCODING_OGG)
    sndfile.sf_command(made->file, SFC_SET_VBR_ENCODING_QUALITY, &(double){VORBIS_QUALITY},
                       sizeof(double));
  else
    sndfile.sf_command(made->file, SFC_SET_CLIPPING, NULL, SF_TRUE);
  return explain(made->atomic_file.error);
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

#else

const char *encoder_open(Encoder **encoder, const char *path, Encoding encoding, int rate) {
  (void)path, (void)encoding, (void)rate;
  *encoder = NULL;
  return sound_file_unavailable_reason();
}

const char *encoder_write(Encoder *encoder, const float *frames, size_t count) {
  (void)frames, (void)count;
  return encoder_finish(encoder);
}

const char *encoder_finish(Encoder *encoder) {
  return encoder_commit(encoder);
}

const char *encoder_commit(Encoder *encoder) {
  (void)encoder;
  return sound_file_unavailable_reason();
}

void encoder_free(Encoder *encoder) {
  (void)encoder;
}
#endif
