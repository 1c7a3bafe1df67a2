#include "audio/sound_file.h"

#include "platform/browser.h"

#ifdef NEAP_HAS_SNDFILE
#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "audio/truncation.h"
#include "base/work.h"
#include "platform/platform.h"

enum { MAX_FRAMES = 1 << 27, FIRST_ROOM = 1 << 16, CHUNK_VALUES = 8192 };

static const char TOO_LONG[] = "it is too long", DAMAGED[] = "it is damaged";
static const double POLL_SECONDS = 0.0002;

Sndfile sndfile;

#define SYMBOL(name) {#name, &sndfile.name},

static const Symbol symbols[] = {SNDFILE_FUNCTIONS(SYMBOL)};
static Library library = {
    {"libsndfile.so.1", "libsndfile.1.dylib", "libsndfile-1.dll", "libsndfile.dll", "sndfile.dll"},
    symbols,
    COUNT_OF(symbols)};

const char *sound_file_unavailable_reason(void) {
  return library_load(&library) ? NULL : "libsndfile is not installed";
}

// ---- Opening ----

// libsndfile keeps the error of a failed opening in one variable, which every opening clears. This
// is no library_call, since that would have samples wait while a device is being opened.
static atomic_flag is_opening = ATOMIC_FLAG_INIT;

static void begin_opening(void) {
  while (atomic_flag_test_and_set(&is_opening))
    platform_sleep(POLL_SECONDS);
}

// Its other errors are its own business, and their words mislead: a header with a rate of 0 is an
// "internal error", and a broken MP3 "does not exist".
static const char *explain_opening(int error, int mode) {
  if (mode != SFM_READ)
    return sndfile.sf_error_number(error);
  switch (error) {
    case SF_ERR_UNRECOGNISED_FORMAT: return "it is no sound file of a known format";
    case SF_ERR_SYSTEM: return "it cannot be read";
    default: return "it is damaged, or in an encoding that libsndfile lacks";
  }
}

static SNDFILE *end_opening(SNDFILE *file, int mode, const char **reason) {
  *reason = file ? NULL : explain_opening(sndfile.sf_error(NULL), mode);
  atomic_flag_clear(&is_opening);
  return file;
}

SNDFILE *sound_file_open(SF_VIRTUAL_IO *io, int mode, SF_INFO *info, void *data,
                         const char **reason) {
  begin_opening();
  return end_opening(sndfile.sf_open_virtual(io, mode, info, data), mode, reason);
}

// Where there is a function for UTF-16, sf_open may read its path in a code page that is not UTF-8.
static SNDFILE *open_by_name(const char *path, SF_INFO *info) {
  SNDFILE *(*open_wide)(const void *path, int mode, SF_INFO *info);
  void *wide = path_to_wide(path);
  SNDFILE *file = wide && library_find(&library, (Symbol){"sf_wchar_open", &open_wide})
                      ? open_wide(wide, SFM_READ, info)
                      : sndfile.sf_open(path, SFM_READ, info);
  free(wide);
  return file;
}

static SNDFILE *open_path(const char *path, SF_INFO *info, const char **reason) {
  FILE *trial = file_open(path, "rb"); // libsndfile has no number for why the system refuses
  if (!trial) {
    *reason = strerror(errno);
    return NULL;
  }
  fclose(trial);
  begin_opening();
  return end_opening(open_by_name(path, info), SFM_READ, reason);
}

// ---- Reading ----

typedef struct Reading {
  SNDFILE *file;
  SF_INFO info;
  Sample *sample;
  bool has_erred;
} Reading;

// Appends frames until there are `room`, or fewer if the file ends first.
static void read_frames(Reading *reading, int64_t room) {
  Sample *sample = reading->sample;
  int channels = reading->info.channels;
  float chunk[CHUNK_VALUES], *out = sample->data + sample->length * sample->channels;
  while (sample->length < room) {
    int64_t most = CHUNK_VALUES / channels, left = room - sample->length;
    int64_t count = sndfile.sf_readf_float(reading->file, chunk, left < most ? left : most);
    reading->has_erred |= sndfile.sf_error(reading->file) != SF_ERR_NO_ERROR;
    if (count <= 0)
      break;
    for (const float *frame = chunk; frame < chunk + count * channels; frame += channels)
      for (int channel = 0; channel < sample->channels; channel++)
        *out++ = sample_sane(frame[channel]);
    sample->length += count;
  }
}

static bool set_room(Reading *reading, int64_t frames) {
  size_t size = sizeof(Sample) + (size_t)frames * (size_t)reading->sample->channels * sizeof(float);
  Sample *moved = realloc(reading->sample, size);
  if (moved)
    reading->sample = moved;
  return moved != NULL;
}

// A header may claim frames that are not there, or not say how many are, as when the file was
// written to a pipe. So room is made as they come. Returns false when memory has run out.
static bool read_up_to(Reading *reading, int64_t most) {
  for (int64_t room = 0; reading->sample->length == room && room < most;) {
    room = room > 0 ? 2 * room : FIRST_ROOM;
    room = room < most ? room : most;
    if (!set_room(reading, room))
      return false;
    read_frames(reading, room);
  }
  set_room(reading, reading->sample->length);
  return true;
}

// Returns NULL, or why there is nothing to play.
static const char *read_sample(Reading *reading) {
  const SF_INFO *info = &reading->info;
  bool is_known = info->frames != SF_COUNT_MAX;
  if (is_known && info->frames > MAX_FRAMES)
    return TOO_LONG;
  reading->sample = sample_new(info->samplerate, info->channels > 1 ? 2 : 1, 0);
  if (!reading->sample || !read_up_to(reading, is_known ? info->frames : MAX_FRAMES + 1))
    return "out of memory";
  int64_t length = reading->sample->length;
  reading->has_erred |= is_known && length < info->frames;
  if (length == 0)
    return reading->has_erred ? DAMAGED : "it holds no sound";
  return length > MAX_FRAMES ? TOO_LONG : NULL;
}

static Sample *read_and_close(Reading *reading, const char **reason) {
  if (!reading->file)
    return NULL;
  *reason = read_sample(reading);
  sndfile.sf_close(reading->file);
  if (*reason) {
    free(reading->sample);
    return NULL;
  }
  *reason = reading->has_erred ? DAMAGED : NULL;
  return reading->sample;
}

Sample *sound_file_read(const char *path, const char **reason) {
  *reason = sound_file_unavailable_reason();
  if (*reason)
    return NULL;
  Reading reading = {0};
  reading.file = open_path(path, &reading.info, reason);
  Sample *sample = read_and_close(&reading, reason);
  if (file_is_truncated(path))
    *reason = TRUNCATED;
  return sample;
}

// ---- A file in memory, or in a spool ----

typedef struct Memory {
  const char *bytes;
  sf_count_t size, position;
  const SpooledSound *spooled; // in place of the bytes
} Memory;

static sf_count_t memory_size(void *data) {
  return ((Memory *)data)->size;
}

static sf_count_t memory_tell(void *data) {
  return ((Memory *)data)->position;
}

static sf_count_t memory_seek(sf_count_t offset, int whence, void *data) {
  Memory *memory = data;
  sf_count_t base = whence == SEEK_END ? memory->size : 0;
  if (whence == SEEK_CUR)
    base = memory->position;
  if (offset < -base || offset > SF_COUNT_MAX - base)
    return -1;
  return memory->position = base + offset;
}

static sf_count_t memory_read(void *out, sf_count_t count, void *data) {
  Memory *memory = data;
  if (count > memory->size - memory->position)
    count = memory->size - memory->position;
  if (count <= 0)
    return 0;
  if (memory->spooled)
    count = (sf_count_t)spooled_read(memory->spooled, memory->position, out, (size_t)count);
  else
    memcpy(out, memory->bytes + memory->position, (size_t)count);
  memory->position += count;
  return count;
}

static SNDFILE *open_memory(Memory *memory, SF_INFO *info, const char **reason) {
  SF_VIRTUAL_IO io = {memory_size, memory_seek, memory_read, NULL, memory_tell};
  *reason = sound_file_unavailable_reason();
  return *reason ? NULL : sound_file_open(&io, SFM_READ, info, memory, reason);
}

static Sample *decode(Memory memory, const char **reason) {
  Reading reading = {0};
  reading.file = open_memory(&memory, &reading.info, reason);
  return read_and_close(&reading, reason);
}

Sample *sound_file_decode(const void *bytes, size_t size, const char **reason) {
  return decode((Memory){bytes, (sf_count_t)size}, reason);
}

static Sample *decode_spooled(const SpooledSound *sound, const char **reason) {
  return decode((Memory){.size = sound->size, .spooled = sound}, reason);
}

// ---- Streaming ----

typedef struct FileReader {
  SoundReader reader;
  SNDFILE *file;
  SF_INFO info;
  Memory memory; // of one in a spool
  int64_t next;  // the frame that the file is at, or -1 if that is not known
} FileReader;

// libsndfile lands on the wrong frame in the last page of a Vorbis file, and gives wrong frames
// just after a seek in an MP3 file. This is where to seek to instead, and read on from.
static int64_t safe_frame_before(const SF_INFO *info, int64_t frame) {
  enum { MAX_VORBIS_PAGE = 255 * 1024, MP3_WARM_UP = 16 * 1152, FORMAT_MPEG = 0x230000 };
  if ((info->format & SF_FORMAT_TYPEMASK) == FORMAT_MPEG)
    frame -= MP3_WARM_UP;
  if ((info->format & SF_FORMAT_SUBMASK) == SF_FORMAT_VORBIS &&
      frame > info->frames - MAX_VORBIS_PAGE)
    frame = info->frames - MAX_VORBIS_PAGE;
  return frame > 0 ? frame : 0;
}

static void seek_streamed(FileReader *own, int64_t frame) {
  float dropped[CHUNK_VALUES];
  int64_t most = CHUNK_VALUES / own->info.channels;
  own->next = sndfile.sf_seek(own->file, safe_frame_before(&own->info, frame), SEEK_SET);
  while (own->next >= 0 && own->next < frame) {
    int64_t asked = frame - own->next < most ? frame - own->next : most;
    own->next = sndfile.sf_readf_float(own->file, dropped, asked) == asked ? own->next + asked : -1;
  }
}

static int64_t read_streamed(SoundReader *reader, int64_t first, float *out, int64_t count) {
  FileReader *own = (FileReader *)reader;
  if (first != own->next)
    seek_streamed(own, first);
  float chunk[CHUNK_VALUES];
  int64_t done = 0, most = CHUNK_VALUES / own->info.channels;
  while (done < count && own->next == first + done) {
    int64_t asked = count - done < most ? count - done : most;
    int64_t found = sndfile.sf_readf_float(own->file, chunk, asked);
    found = found > 0 ? found : 0;
    frames_to_stereo(chunk, own->info.channels, found, out + 2 * done);
    done += found;
    own->next = found == asked ? own->next + found : -1;
  }
  return done;
}

static void close_streamed(SoundReader *reader) {
  FileReader *own = (FileReader *)reader;
  if (own->file)
    sndfile.sf_close(own->file);
  free(own);
}

// Of a path, or else of a spooled file. A stem's speed follows from its length, so that is needed.
static SoundReader *stream(const char *path, const SpooledSound *spooled, const char **reason) {
  *reason = sound_file_unavailable_reason();
  FileReader *own = *reason ? NULL : calloc(1, sizeof *own);
  if (!own) {
    *reason = *reason ? *reason : "out of memory";
    return NULL;
  }
  SF_INFO info = {0};
  own->memory = (Memory){.size = spooled ? spooled->size : 0, .spooled = spooled};
  own->file = path ? open_path(path, &info, reason) : open_memory(&own->memory, &info, reason);
  own->reader = (SoundReader){info.frames, read_streamed, close_streamed};
  own->info = info;
  if (own->file && info.frames > 0 && info.frames != SF_COUNT_MAX)
    return &own->reader;
  *reason = *reason ? *reason : "it holds no sound, or does not say how much";
  close_streamed(&own->reader);
  return NULL;
}

#else
#include <stddef.h>

const char *sound_file_unavailable_reason(void) {
  return BROWSER_OR("a piece cannot read files in a browser; drop them on the page",
                    "neap was built without libsndfile");
}

Sample *sound_file_read(const char *path, const char **reason) {
  (void)path;
  *reason = sound_file_unavailable_reason();
  return NULL;
}

static SoundReader *stream(const char *path, const SpooledSound *spooled, const char **reason) {
  (void)path, (void)spooled;
  *reason = sound_file_unavailable_reason();
  return NULL;
}

static Sample *decode_spooled(const SpooledSound *sound, const char **reason) {
  (void)sound;
  *reason = sound_file_unavailable_reason();
  return NULL;
}

Sample *sound_file_decode(const void *bytes, size_t size, const char **reason) {
  (void)bytes, (void)size;
  *reason = sound_file_unavailable_reason();
  return NULL;
}
#endif

SoundReader *sound_file_stream(const char *path, const char **reason) {
  return stream(path, NULL, reason);
}

SoundReader *spooled_sound_stream(const SpooledSound *sound, const char **reason) {
  return sound->bits ? spooled_frames_stream(sound, reason) : stream(NULL, sound, reason);
}

Sample *spooled_sound_load(const SpooledSound *sound, const char **reason) {
  return sound->bits ? spooled_frames_load(sound, reason) : decode_spooled(sound, reason);
}
