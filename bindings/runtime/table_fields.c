// Names, and the fields of tables of settings.
#include "binding.h"

const char *check_whole_name(Work *w, const char *text, size_t length) {
  if (strlen(text) != length)
    work_fail(w, "a name cannot hold the character U+0000, as one does after '%.60s'", text);
  return text;
}

const char *context_to_name(CallContext *context, int index) {
  size_t length;
  const char *text = lua_tolstring(context->L, index, &length);
  if (!text)
    return NULL;
  return work_copy_text(&context->work, check_whole_name(&context->work, text, length), length);
}

const char *context_text_field(CallContext *context, int index, const char *name) {
  lua_getfield(context->L, index, name);
  const char *text = context_to_name(context, -1);
  lua_pop(context->L, 1);
  return text ? text : "";
}

double number_field(lua_State *L, int index, const char *name) {
  lua_getfield(L, index, name);
  double number = lua_tonumber(L, -1);
  lua_pop(L, 1);
  return number;
}

bool flag_field(lua_State *L, int index, const char *name) {
  lua_getfield(L, index, name);
  bool flag = lua_toboolean(L, -1);
  lua_pop(L, 1);
  return flag;
}
