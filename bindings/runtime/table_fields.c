// Names, and the fields of tables of settings.
#include "binding.h"

const char *check_whole_name(Work *w, const char *text, size_t length) {
  if (strlen(text) != length)
    work_fail(w, "a name cannot hold the character U+0000, as one does after '%.60s'", text);
  return text;
}

const char *job_to_name(Job *job, int index) {
  size_t length;
  const char *text = lua_tolstring(job->L, index, &length);
  if (!text)
    return NULL;
  return work_copy_text(&job->work, check_whole_name(&job->work, text, length), length);
}

const char *job_text_field(Job *job, int index, const char *name) {
  lua_getfield(job->L, index, name);
  const char *text = job_to_name(job, -1);
  lua_pop(job->L, 1);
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
