// Each folder and each loose file claims its name, and that name as notation can write it. The
// claims are sorted, and those on one name are settled together. A folder that shares a name
// claims its path too, so that it can still be played alone.
#include "audio/bank_layout.h"

#include <stdlib.h>

#include "base/characters.h"
#include "base/text.h"
#include "platform/unicode.h"

typedef struct Claim {
  const char *name, *path;
  NameSource source;
  int depth;         // of a folder
  size_t first, end; // its files
} Claim;

typedef struct Layout {
  Work *w;
  const SampleFolder *folder;
  Claim *claims;
  size_t count;
} Layout;

// ---- Names ----

// macOS writes an accent as a character of its own, and a keyboard does not.
static const char *composed(Work *w, const char *name) {
  enum { MAX_GROWTH = 3 }; // Unicode's bound for NFC
  const char *c = name;
  while (*c && (unsigned char)*c < 0x80)
    c++;
  if (!*c || !unicode_load())
    return name;
  size_t room = MAX_GROWTH * strlen(name) + 1;
  char *text = work_alloc(w, room);
  return unicode_compose(name, text, room) ? text : name;
}

static bool is_alphanumeric(const char *text) {
  return is_digit(*text) || character_is_letter(character_at(text).code);
}

// A word of notation: each run of characters that cannot be in one becomes one "_", or nothing at
// either end. notation/scanner.c has the rules for a word.
static const char *respelt(Work *w, const char *name) {
  name = composed(w, name);
  char *word = work_alloc(w, strlen(name) + 1), *end = word;
  bool has_gap = false;
  for (const char *c = name; *c; c += character_at(c).size) {
    bool is_mark = *c == '_' || *c == '-' || (*c == '.' && is_alphanumeric(c + 1));
    if (!is_alphanumeric(c) && !(is_mark && end > word)) {
      has_gap = end > word;
      continue;
    }
    if (has_gap)
      *end++ = '_';
    has_gap = false;
    memcpy(end, c, character_at(c).size);
    end += character_at(c).size;
  }
  *end = '\0';
  return word;
}

// ---- Claims ----

static void add_claim(Layout *layout, Claim claim) {
  if (claim.name[0])
    layout->claims[layout->count++] = claim;
}

static void claim_both_spellings(Layout *layout, Claim claim) {
  add_claim(layout, claim);
  const char *word = respelt(layout->w, claim.name);
  if (strcmp(word, claim.name) == 0)
    return;
  claim.name = word;
  claim.source = claim.source > NAME_RESPELT ? claim.source : NAME_RESPELT;
  add_claim(layout, claim);
}

static NameSource source_of(const SampleFolder *folder, const Subfolder *subfolder) {
  if (subfolder->depth > 1)
    return NAME_OF_NESTED;
  for (size_t i = 0; i < subfolder->own_count; i++)
    if (!folder->files[subfolder->first + i].is_secondary)
      return NAME_OF_FOLDER;
  return subfolder->own_count > 0 ? NAME_OF_SECONDARY_FOLDER : NAME_OF_PARENT;
}

static void claim_file(Layout *layout, size_t index) {
  const char *path = layout->folder->files[index].path, *name = strrchr(path, '/') + 1;
  name = work_copy_text(layout->w, name, (size_t)(strrchr(name, '.') - name));
  claim_both_spellings(layout, (Claim){name, path, NAME_OF_FILE, 0, index, index + 1});
}

static void claim_folder(Layout *layout, const Subfolder *subfolder) {
  size_t first = subfolder->first, own_end = first + subfolder->own_count;
  if (own_end > first || subfolder->depth > 0)
    claim_both_spellings(layout, (Claim){subfolder->name, subfolder->path,
                                         source_of(layout->folder, subfolder), subfolder->depth,
                                         first, own_end > first ? own_end : subfolder->end});
  for (size_t i = first; subfolder->depth == 0 && i < own_end; i++)
    claim_file(layout, i);
}

static int compare_claims(const void *left, const void *right) {
  const Claim *a = left, *b = right;
  int order = strcmp(a->name, b->name);
  if (order == 0)
    order = (int)a->source - (int)b->source;
  if (order == 0)
    order = (a->first > b->first) - (a->first < b->first);
  return order ? order : a->depth - b->depth;
}

// Of the sorted claims, up to `count`.
static size_t end_of_name(const Claim *claims, size_t start, size_t count) {
  size_t end = start + 1;
  while (end < count && strcmp(claims[end].name, claims[start].name) == 0)
    end++;
  return end;
}

// Pack/Kicks claims Pack_Kicks, and kit/kit, whose path from the top is its name, claims kit_kit.
static void claim_path(Layout *layout, Claim claim) {
  const char *top = layout->folder->path, *slash = strrchr(top, '/');
  size_t skipped = claim.depth > 1 ? strlen(top) + 1 : slash ? (size_t)(slash + 1 - top) : 0;
  claim.name = respelt(layout->w, claim.path + skipped);
  claim.source = NAME_OF_NESTED;
  add_claim(layout, claim);
}

static void claim_paths_of_shared_names(Layout *layout) {
  const Claim *claims = layout->claims;
  for (size_t start = 0, count = layout->count, end; start < count; start = end) {
    end = end_of_name(claims, start, count);
    for (size_t i = start; end - start > 1 && i < end; i++)
      if (claims[i].depth > 1 || (claims[i].depth == 1 && i > start))
        claim_path(layout, claims[i]);
  }
}

// ---- Banks ----

// The claims are in the order of their files, and one may lie inside another.
static void take_files(const Layout *layout, BankPlan *plan, const Claim *claims, size_t count,
                       bool secondary) {
  size_t next = 0;
  for (const Claim *claim = claims; claim < claims + count; claim++)
    for (next = next > claim->first ? next : claim->first; next < claim->end; next++)
      if (layout->folder->files[next].is_secondary == secondary)
        plan->files[plan->count++] = next;
}

// The first claim wins. From NAME_OF_FILE on, its equals join it in one bank.
static BankPlan *settle(const Layout *layout, const Claim *claims, size_t count, BankPlan *next) {
  size_t joined = 1, room = claims->end - claims->first;
  while (claims->source >= NAME_OF_FILE && joined < count &&
         claims[joined].source == claims->source) {
    room += claims[joined].end - claims[joined].first;
    joined++;
  }
  BankPlan *plan = WORK_NEW(layout->w, BankPlan, claims->name, claims->path, claims->source,
                            work_alloc(layout->w, room * sizeof(size_t)), 0, next);
  take_files(layout, plan, claims, joined, false);
  take_files(layout, plan, claims, joined, true);
  return plan;
}

const BankPlan *bank_layout(Work *w, const SampleFolder *folder) {
  size_t room = 0; // two spellings each, and for a folder a path for each of those
  for (const Subfolder *subfolder = folder->subfolders; subfolder; subfolder = subfolder->next)
    room += 4 + (subfolder->depth == 0 ? 2 * subfolder->own_count : 0);
  Layout layout = {w, folder, work_alloc(w, room * sizeof(Claim))};
  for (const Subfolder *subfolder = folder->subfolders; subfolder; subfolder = subfolder->next)
    claim_folder(&layout, subfolder);
  qsort(layout.claims, layout.count, sizeof(Claim), compare_claims);
  claim_paths_of_shared_names(&layout);
  qsort(layout.claims, layout.count, sizeof(Claim), compare_claims);

  BankPlan *plans = NULL;
  for (size_t start = 0, end; start < layout.count; start = end) {
    end = end_of_name(layout.claims, start, layout.count);
    plans = settle(&layout, layout.claims + start, end - start, plans);
  }
  return plans;
}
