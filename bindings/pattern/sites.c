// Asking Lua which literal of its source a string is; see pattern/places.h and neap.highlight.
#include "binding.h"
#include "pattern/places.h"

static const char LOCATOR, SITED_STRING;

// Among so many of a call's latest strings, equal ones are told apart.
enum { MAX_STRINGS_COMPARED = 256 };

// The strings that a call has converted, latest first.
typedef struct SitedWord {
  struct SitedWord *previous;
  Word *word;
} SitedWord;

// An argument of a partial call, which is converted again when other literals have been evaluated.
typedef struct SitedString {
  uint32_t site;
  size_t length;
  char text[];
} SitedString;

// Equal literals come from the locator latest first, while arguments are converted from the left.
// So each one that is found belongs to the first of the equal strings, and the others move up.
static void take_in_order(CallContext *context, Word *word) {
  uint32_t site = word->site;
  Word *later = word;
  const SitedWord *earlier = context->sited_words;
  for (int i = 0; earlier && i < MAX_STRINGS_COMPARED; i++, earlier = earlier->previous) {
    if (word_spells(&context->work, earlier->word, word->text, word->length)) {
      later->site = earlier->word->site;
      later = earlier->word;
    }
  }
  later->site = site;
  context->sited_words = WORK_NEW(&context->work, SitedWord, context->sited_words, word);
}

void context_find_site(CallContext *context, int index, Word *word) {
  lua_State *L = context->L;
  index = lua_absindex(L, index);
  context_make_room(context);
  registry_get(L, &LOCATOR);
  lua_pushvalue(L, index);
  lua_call(L, 1, 2);
  lua_Integer site = lua_tointeger(L, -2);
  word->site = site > 0 && site <= MAX_SITE ? (uint32_t)site : 0;
  bool is_argument = lua_toboolean(L, -1);
  lua_pop(L, 2);
  if (is_argument)
    take_in_order(context, word);
}

void context_keep_site(CallContext *context, int index, const Word *word) {
  lua_State *L = context->L;
  SitedString *string = lua_newuserdata(L, sizeof *string + word->length);
  string->site = word->site;
  string->length = word->length;
  memcpy(string->text, word->text, word->length);
  registry_get(L, &SITED_STRING);
  lua_setmetatable(L, -2);
  lua_replace(L, index);
}

Word *context_to_sited_word(CallContext *context, int index) {
  const SitedString *string = to_userdata_of(context->L, index, &SITED_STRING);
  if (!string)
    return NULL;
  Word *word = word_new(&context->work, string->text, string->length);
  word->is_literal = true;
  word->site = string->site;
  return word;
}

void context_set_places(CallContext *context, const Origin *origin) {
  lua_State *L = context->L;
  Origin places[MAX_PLACES];
  size_t count = origin_list_places(origin, places);
  if (count == 0)
    return;
  context_make_room(context);
  lua_createtable(L, (int)count, 0);
  for (size_t i = 0; i < count; i++) {
    lua_createtable(L, 0, 3);
    set_number(L, "site", places[i].site);
    set_number(L, "from", places[i].from + 1);
    set_number(L, "to", places[i].to);
    append(L);
  }
  lua_setfield(L, -2, "_places");
}

// core.setlocator(fn): from now on, fn(text) gives the site of each string that is converted, and
// whether it was evaluated as an argument. It must neither fail nor call the engine.
static int set_locator(lua_State *L) {
  luaL_checktype(L, 1, LUA_TFUNCTION);
  lua_settop(L, 1);
  registry_set(L, &LOCATOR);
  module_of(L)->has_locator = true;
  return 0;
}

// core.takemistake() returns, once, the site and byte of a mistake in the last call that failed.
static int take_mistake(lua_State *L) {
  Mistake mistake = module_of(L)->mistake;
  module_of(L)->mistake = (Mistake){0};
  if (!mistake.site)
    return 0;
  lua_pushinteger(L, mistake.site);
  lua_pushinteger(L, (lua_Integer)mistake.at + 1);
  return 2;
}

void open_sites(lua_State *L) {
  lua_newtable(L);
  registry_set(L, &SITED_STRING);
  lua_pop(L, 1);
  set_function(L, "setlocator", set_locator);
  set_function(L, "takemistake", take_mistake);
}
