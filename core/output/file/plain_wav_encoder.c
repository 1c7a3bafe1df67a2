// The encoder of a build without libsndfile. It writes only .wav files, without loop points.
#include "output/file/audio_encoder.h"

#ifndef NEAP_HAS_SNDFILE
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "audio/sound_file.h"
#include "output/audio/growing_wav.h"
#include "platform/atomic_file.h"

enum { CHUNK_FRAMES = 4096 };

struct Encoder {
  int rate;
  int64_t frames;
  AtomicFile atomic_file;
};

static const char *explain(int error) {
  return error ? strerror(error) : NULL;
}

static void write_header(Encoder *encoder) {
  uint8_t header[WAV_HEADER_BYTES];
  wav_put_header(header, encoder->rate, encoder->frames);
  atomic_file_seek(&encoder->atomic_file, 0);
  atomic_file_write(&encoder->atomic_file, header, sizeof header);
}

const char *encoder_open(Encoder **encoder, const char *path, Encoding encoding, int rate) {
  *encoder = NULL;
  if (encoding != ENCODING_WAV)
    return sound_file_unavailable_reason();
  Encoder *made = *encoder = calloc(1, sizeof *made);
  int error = made ? atomic_file_open(&made->atomic_file, path) : ENOMEM;
  if (error)
    return explain(error);
  if (!atomic_file_can_seek(&made->atomic_file))
    return "a .wav file cannot be written to a pipe";
  made->rate = rate;
  write_header(made);
  return explain(made->atomic_file.error);
}

const char *encoder_mark_loop(Encoder *encoder, int64_t frames) {
  (void)encoder, (void)frames;
  return sound_file_unavailable_reason();
}

const char *encoder_write(Encoder *encoder, const float *frames, size_t count) {
  encoder->frames += (int64_t)count;
  if (encoder->frames > MAX_GROWING_WAV_FRAMES)
    return "a .wav file holds at most 4 GB";
  uint8_t bytes[CHUNK_FRAMES * WAV_FRAME_BYTES];
  for (size_t at = 0; at < count; at += CHUNK_FRAMES) {
    size_t part = count - at < CHUNK_FRAMES ? count - at : CHUNK_FRAMES;
    wav_put_frames(bytes, frames + 2 * at, part);
    atomic_file_write(&encoder->atomic_file, bytes, part * WAV_FRAME_BYTES);
  }
  return explain(encoder->atomic_file.error);
}

const char *encoder_finish(Encoder *encoder) {
  write_header(encoder);
  return explain(atomic_file_settle(&encoder->atomic_file));
}

const char *encoder_commit(Encoder *encoder) {
  return explain(atomic_file_commit(&encoder->atomic_file));
}

void encoder_free(Encoder *encoder) {
  if (encoder)
    atomic_file_discard(&encoder->atomic_file);
  free(encoder);
}
#endif
