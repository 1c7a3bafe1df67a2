#include "audio/sample_folder.h"

#include <errno.h>
#include <stdlib.h>

#include "base/text.h"

// Links can multiply the ways to a folder without any loop.
enum { MAX_NESTED_FOLDERS = 50000, MAX_NOTICES = 20, FIRST_ROOM = 256 };

typedef enum Format { FORMAT_NONE, FORMAT_PRIMARY, FORMAT_SECONDARY, FORMAT_UNSUPPORTED } Format;

// An ending that joined the primary ones would renumber people's banks: add new ones as secondary.
static const struct {
  const char *ending;
  Format format;
} ENDINGS[] = {
    {"wav", FORMAT_PRIMARY},     {"aif", FORMAT_PRIMARY},     {"aiff", FORMAT_PRIMARY},
    {"aifc", FORMAT_PRIMARY},    {"flac", FORMAT_PRIMARY},    {"ogg", FORMAT_PRIMARY},
    {"mp3", FORMAT_SECONDARY},   {"opus", FORMAT_SECONDARY},  {"caf", FORMAT_SECONDARY},
    {"w64", FORMAT_SECONDARY},   {"rf64", FORMAT_SECONDARY},  {"bwf", FORMAT_SECONDARY},
    {"wave", FORMAT_SECONDARY},  {"oga", FORMAT_SECONDARY},   {"au", FORMAT_SECONDARY},
    {"m4a", FORMAT_UNSUPPORTED}, {"aac", FORMAT_UNSUPPORTED}, {"wma", FORMAT_UNSUPPORTED},
    {"wv", FORMAT_UNSUPPORTED},  {"ape", FORMAT_UNSUPPORTED}, {"webm", FORMAT_UNSUPPORTED},
    {"rex", FORMAT_UNSUPPORTED}, {"rx2", FORMAT_UNSUPPORTED},
};

static Format format_of(const char *name) {
  const char *dot = strrchr(name, '.');
  for (size_t i = 0; dot && i < COUNT_OF(ENDINGS); i++)
    if (text_equals_in_any_case(dot + 1, ENDINGS[i].ending, SIZE_MAX))
      return ENDINGS[i].format;
  return FORMAT_NONE;
}

// A cause that may hold for thousands of paths, and so gets one notice for them all.
typedef struct Omission {
  const char *first;
  size_t count;
} Omission;

typedef struct Scan {
  Work *w;
  const FileSource *source;
  bool stops_at_first;
  SampleFolder found;
  size_t file_room, folder_count, problem_count;
  Omission unsupported, too_deep, too_many;
} Scan;

// A folder on the way down from the top one.
typedef struct Visit {
  const struct Visit *parent;
  const char *path, *real_path;
  int depth;
} Visit;

// ---- Notices ----

static void add_notice(Scan *scan, const char *text) {
  Notice **link = &scan->found.notices;
  while (*link)
    link = &(*link)->next;
  *link = WORK_NEW(scan->w, Notice, text);
}

static void report(Scan *scan, const char *path, const char *problem) {
  if (scan->problem_count++ < MAX_NOTICES)
    add_notice(scan, work_format(scan->w, "cannot load samples from %s: %s", path, problem));
}

static void omit(Omission *omission, const char *path) {
  if (omission->count++ == 0)
    omission->first = path;
}

static void report_omission(Scan *scan, Omission omission, const char *problem) {
  if (omission.count == 0)
    return;
  const char *others =
      omission.count > 1 ? work_format(scan->w, " and %zu more", omission.count - 1) : "";
  add_notice(scan, work_format(scan->w, "cannot load samples from %s%s: %s", omission.first, others,
                               problem));
}

static void report_totals(Scan *scan) {
  Work *w = scan->w;
  if (scan->problem_count > MAX_NOTICES)
    add_notice(scan, work_format(w, "cannot load samples from %zu more places in %s",
                                 scan->problem_count - MAX_NOTICES, scan->found.path));
  report_omission(scan, scan->unsupported, "the format is not supported; convert to wav or flac");
  report_omission(scan, scan->too_deep,
                  work_format(w, "folders are searched only %d deep", MAX_FOLDER_DEPTH));
  report_omission(scan, scan->too_many,
                  work_format(w, "only %d folders are searched", MAX_NESTED_FOLDERS));
}

// ---- The search ----

static const char *joined(Work *w, const char *folder, const char *name) {
  size_t length = strlen(folder), size = strlen(name) + 1;
  char *path = work_alloc(w, length + 1 + size);
  memcpy(path, folder, length + 1);
  path[length] = '/';
  memcpy(path + length + 1, name, size);
  return path;
}

static void add_file(Scan *scan, SoundPath file) {
  SampleFolder *found = &scan->found;
  if (found->file_count == scan->file_room) {
    scan->file_room = scan->file_room ? 2 * scan->file_room : FIRST_ROOM;
    SoundPath *files = work_alloc(scan->w, scan->file_room * sizeof *files);
    if (found->files)
      memcpy(files, found->files, found->file_count * sizeof *files);
    found->files = files;
  }
  found->files[found->file_count++] = file;
}

static void take_entry(Scan *scan, const char *folder, const FolderEntry *entry) {
  Format format = format_of(entry->name);
  if (entry->kind == ENTRY_FILE && format == FORMAT_NONE)
    return;
  const char *path = joined(scan->w, folder, entry->name);
  if (entry->kind == ENTRY_UNUSABLE)
    report(scan, path, entry->problem);
  else if (format == FORMAT_UNSUPPORTED)
    omit(&scan->unsupported, path);
  else
    add_file(scan, (SoundPath){path, format == FORMAT_SECONDARY});
}

static int in_byte_order(const void *a, const void *b) {
  return strcmp(((const FolderEntry *)a)->name, ((const FolderEntry *)b)->name);
}

static const char *list_visible(Scan *scan, const char *path, Folder *folder) {
  const FileSource *source = scan->source;
  const char *problem = source ? source->list(scan->w, source->data, path, folder)
                               : folder_list(scan->w, path, folder);
  if (problem)
    return problem;
  size_t kept = 0;
  for (size_t i = 0; i < folder->count; i++)
    if (folder->entries[i].name[0] != '.')
      folder->entries[kept++] = folder->entries[i];
  folder->count = kept;
  if (kept > 1)
    qsort(folder->entries, kept, sizeof *folder->entries, in_byte_order);
  return NULL;
}

// Whether it is, or holds, a folder on the way to it. A link to a root is caught here too.
static bool loops(const Visit *visit) {
  size_t length = strlen(visit->real_path);
  if (length > 0 && visit->real_path[length - 1] == '/')
    length--;
  for (const Visit *above = visit->parent; above; above = above->parent)
    if (strncmp(above->real_path, visit->real_path, length) == 0 &&
        (above->real_path[length] == '/' || above->real_path[length] == '\0'))
      return true;
  return false;
}

static const char *search(Scan *scan, const Visit *visit, bool descends);

// A link that loops is still a bank of the files that it holds, if it is in the top folder.
static void search_inner(Scan *scan, const Visit *parent, const FolderEntry *entry) {
  Work *w = scan->w;
  Visit visit = {parent, joined(w, parent->path, entry->name),
                 entry->target ? entry->target : joined(w, parent->real_path, entry->name),
                 parent->depth + 1};
  const char *problem = NULL;
  if (loops(&visit)) {
    problem = "it is a link that loops back to a folder above it";
    if (visit.depth == 1)
      search(scan, &visit, false);
  } else if (visit.depth > MAX_FOLDER_DEPTH) {
    omit(&scan->too_deep, visit.path);
  } else if (visit.depth > 1 && ++scan->folder_count > MAX_NESTED_FOLDERS) {
    omit(&scan->too_many, visit.path);
  } else {
    problem = search(scan, &visit, true);
  }
  if (problem)
    report(scan, visit.path, problem);
}

// Takes a folder's own files, and then those of each folder in it. Returns NULL, or why it cannot.
static const char *search(Scan *scan, const Visit *visit, bool descends) {
  SampleFolder *found = &scan->found;
  Folder folder = {0};
  const char *problem = list_visible(scan, visit->path, &folder);
  if (problem)
    return problem;
  size_t first = found->file_count;
  for (size_t i = 0; i < folder.count; i++)
    if (folder.entries[i].kind == ENTRY_FILE ||
        (descends && folder.entries[i].kind == ENTRY_UNUSABLE))
      take_entry(scan, visit->path, &folder.entries[i]);
  size_t own_count = found->file_count - first;
  for (size_t i = 0; descends && i < folder.count; i++)
    if (folder.entries[i].kind == ENTRY_FOLDER && !(scan->stops_at_first && found->file_count))
      search_inner(scan, visit, &folder.entries[i]);
  const char *slash = strrchr(visit->path, '/');
  if (found->file_count > first)
    found->subfolders =
        WORK_NEW(scan->w, Subfolder, visit->path, slash ? slash + 1 : visit->path, visit->depth,
                 first, own_count, found->file_count, found->subfolders);
  return NULL;
}

static void search_top(Scan *scan, const char *path) {
  Work *w = scan->w;
  Visit top = {.path = scan->source ? path : folder_full_path(w, path)};
  if (!top.path)
    work_fail(w, "%s", strerror(errno));
  top.real_path = scan->source ? scan->source->real_path : folder_real_path(w, path);
  if (!top.real_path)
    top.real_path = top.path;
  scan->found.path = top.path;
  const char *problem = search(scan, &top, true);
  if (problem)
    work_fail(w, "%s", problem);
  report_totals(scan);
  const Notice *notice = scan->found.notices;
  if (scan->found.file_count == 0)
    work_fail(w, "no wav, aiff, flac, ogg, mp3 or other sound file is in it or below it%s%s",
              notice ? "; " : "", notice ? notice->text : "");
}

SampleFolder sample_folder_scan(Work *w, const char *path, const FileSource *source) {
  Scan scan = {w, source};
  search_top(&scan, path);
  return scan.found;
}

void sample_folder_check(Work *w, const char *path) {
  search_top(&(Scan){w, .stops_at_first = true}, path);
}
