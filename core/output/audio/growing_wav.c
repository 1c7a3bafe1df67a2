#include "output/audio/growing_wav.h"

#include <errno.h>
#include <math.h>
#include <string.h>

#include "platform/platform.h"

enum { CHANNELS = 2, SAMPLE_BYTES = 3, FULL_SCALE = 0x7FFFFF, CHUNK_FRAMES = 4096 };

static uint8_t *put_number(uint8_t *out, uint32_t number, int bytes) {
  for (int i = 0; i < bytes; i++)
    *out++ = (uint8_t)(number >> 8 * i);
  return out;
}

static uint8_t *put_tag(uint8_t *out, const char *tag) {
  while (*tag)
    *out++ = (uint8_t)*tag++;
  return out;
}

void wav_put_header(uint8_t out[WAV_HEADER_BYTES], int frame_rate, int64_t frames) {
  enum { FORMAT_BYTES = 16, PCM = 1, RIFF_BYTES = 8 };
  uint32_t size = (uint32_t)(frames * WAV_FRAME_BYTES), rate = (uint32_t)frame_rate;
  out = put_number(put_tag(out, "RIFF"), size + WAV_HEADER_BYTES - RIFF_BYTES, 4);
  out = put_number(put_tag(out, "WAVEfmt "), FORMAT_BYTES, 4);
  out = put_number(put_number(out, PCM, 2), CHANNELS, 2);
  out = put_number(put_number(out, rate, 4), rate * WAV_FRAME_BYTES, 4);
  out = put_number(put_number(out, WAV_FRAME_BYTES, 2), 8 * SAMPLE_BYTES, 2);
  put_number(put_tag(out, "data"), size, 4);
}

void wav_put_frames(uint8_t *out, const float *frames, size_t count) {
  for (size_t i = 0; i < CHANNELS * count; i++) {
    long sample = lrintf(fmaxf(-1, fminf(frames[i], 1)) * FULL_SCALE);
    out = put_number(out, (uint32_t)sample, SAMPLE_BYTES);
  }
}

// In one write, so that a crash leaves the old header or the new.
static bool write_header(const GrowingWav *wav) {
  uint8_t header[WAV_HEADER_BYTES];
  wav_put_header(header, wav->rate, wav->frames);
  return file_seek(wav->file, 0) && fwrite(header, sizeof header, 1, wav->file) == 1 &&
         file_seek(wav->file, WAV_HEADER_BYTES + wav->frames * WAV_FRAME_BYTES);
}

bool growing_wav_create(GrowingWav *wav, const char *path, int rate) {
  *wav = (GrowingWav){file_open(path, "wbx"), rate};
  if (!wav->file)
    return false;
  setvbuf(wav->file, NULL, _IONBF, 0);
  if (write_header(wav))
    return true;
  int error = errno;
  growing_wav_close(wav);
  file_remove(path);
  errno = error;
  return false;
}

static bool write_chunk(GrowingWav *wav, const float *frames, size_t count) {
  uint8_t bytes[CHUNK_FRAMES * WAV_FRAME_BYTES] = {0};
  if (frames)
    wav_put_frames(bytes, frames, count);
  size_t written = fwrite(bytes, WAV_FRAME_BYTES, count, wav->file);
  wav->frames += (int64_t)written;
  return written == count;
}

// The frames go first, so the header never counts more than there are.
bool growing_wav_append(GrowingWav *wav, const float *frames, size_t count) {
  bool is_written = true;
  for (size_t at = 0; is_written && at < count; at += CHUNK_FRAMES)
    is_written = write_chunk(wav, frames ? frames + CHANNELS * at : NULL,
                             count - at < CHUNK_FRAMES ? count - at : CHUNK_FRAMES);
  int error = errno;
  bool has_header = write_header(wav);
  if (!is_written)
    errno = error;
  return is_written && has_header;
}

bool growing_wav_close(GrowingWav *wav) {
  bool is_closed = !wav->file || fclose(wav->file) == 0;
  wav->file = NULL;
  return is_closed;
}
