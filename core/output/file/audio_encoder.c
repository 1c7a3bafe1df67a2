#include "output/file/audio_encoder.h"

#include "audio/sound_file.h"

#ifdef NEAP_HAS_SNDFILE
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "output/file/ogg_serial.h"

// A .wav file counts its bytes in 32 bits.
static const int64_t MOST_WAV_FRAMES = (UINT32_MAX - 64) / 6;
static const double VORBIS_QUALITY = 0.6;

enum { MOST_FREE_FLAC_RATE = 65535 };

// Whole numbers, since libsndfile puts the time of day in a .wav file of floats.
static const int FORMATS[] = {
    [ENCODING_WAV] = SF_FORMAT_WAV | SF_FORMAT_PCM_24,
    [ENCODING_FLAC] = SF_FORMAT_FLAC | SF_FORMAT_PCM_24,
    [ENCODING_OGG] = SF_FORMAT_OGG | SF_FORMAT_VORBIS,
};

struct Encoder {
  Encoding encoding;
  SNDFILE *file;
  Draft draft;
  int64_t position, size; // in bytes
  int64_t frames;
  OggPage page;
};

// ---- The draft, as libsndfile sees it. A failure stays in the draft, where it is not missed ----

static sf_count_t draft_size(void *data) {
  return ((Encoder *)data)->size;
}

static sf_count_t draft_position(void *data) {
  return ((Encoder *)data)->position;
}

static sf_count_t draft_move(sf_count_t offset, int whence, void *data) {
  Encoder *encoder = data;
  int64_t from = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? encoder->position : encoder->size;
  if (from + offset != encoder->position)
    draft_seek(&encoder->draft, from + offset);
  encoder->position = from + offset;
  return encoder->position;
}

static sf_count_t draft_take(const void *bytes, sf_count_t size, void *data) {
  Encoder *encoder = data;
  if (encoder->encoding == ENCODING_OGG)
    ogg_write(&encoder->page, &encoder->draft, bytes, (size_t)size);
  else
    draft_write(&encoder->draft, bytes, (size_t)size);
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
  if (encoder->encoding == ENCODING_FLAC && rate > MOST_FREE_FLAC_RATE && rate % 10 != 0)
    return "above 65535, the rate of a .flac file must be a multiple of 10";
  if (encoder->encoding != ENCODING_OGG && !draft_can_seek(&encoder->draft))
    return "of the sound formats, only .ogg can be written to a pipe";
  return NULL;
}

const char *encoder_open(Encoder **encoder, const char *path, Encoding encoding, int rate) {
  static SF_VIRTUAL_IO io = {draft_size, draft_move, NULL, draft_take, draft_position};
  const char *problem = sound_file_obstacle();
  Encoder *made = *encoder = problem ? NULL : calloc(1, sizeof *made);
  if (!made)
    return problem ? problem : explain(ENOMEM);
  made->encoding = encoding;
  int error = draft_open(&made->draft, path);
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
  return explain(made->draft.error);
}

const char *encoder_write(Encoder *encoder, const float *frames, size_t count) {
  encoder->frames += (int64_t)count;
  if (encoder->encoding == ENCODING_WAV && encoder->frames > MOST_WAV_FRAMES)
    return "a .wav file holds at most 4 GB; use .flac";
  if (sndfile.sf_writef_float(encoder->file, frames, (sf_count_t)count) != (sf_count_t)count)
    return sndfile.sf_strerror(encoder->file);
  return explain(encoder->draft.error);
}

const char *encoder_finish(Encoder *encoder) {
  // Otherwise a .flac file with no frames would have no header either.
  if (encoder->encoding == ENCODING_FLAC && encoder->frames == 0)
    sndfile.sf_command(encoder->file, SFC_UPDATE_HEADER_NOW, NULL, 0);
  int error = sndfile.sf_close(encoder->file);
  encoder->file = NULL;
  return error ? sndfile.sf_error_number(error) : explain(draft_settle(&encoder->draft));
}

const char *encoder_commit(Encoder *encoder) {
  return explain(draft_commit(&encoder->draft));
}

void encoder_free(Encoder *encoder) {
  if (!encoder)
    return;
  if (encoder->file)
    sndfile.sf_close(encoder->file);
  draft_discard(&encoder->draft);
  free(encoder);
}

#else

const char *encoder_open(Encoder **encoder, const char *path, Encoding encoding, int rate) {
  (void)path, (void)encoding, (void)rate;
  *encoder = NULL;
  return sound_file_obstacle();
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
  return sound_file_obstacle();
}

void encoder_free(Encoder *encoder) {
  (void)encoder;
}
#endif
