// Puts a player's methods, and the functions that go with them, into neap.core.
#include "lua_player.h"

void open_players(lua_State *L) {
  push_lua_player_type(L);
  add_clock_methods(L);
  add_command_methods(L);
  add_game_methods(L);
  add_journal_methods(L);
  add_message_methods(L);
  add_overview_methods(L);
  add_port_methods(L);
  add_query_methods(L);
  add_sample_methods(L);
  lua_pop(L, 1);
  set_function(L, "open_engine", open_engine);
  set_function(L, "commands", list_commands);
  set_function(L, "to_cycle", to_cycle);
  set_function(L, "nap", nap);
  set_function(L, "list_midi_ports", list_midi_ports);
  set_function(L, "check_samples", check_samples);
  set_function(L, "check_soundfont", check_soundfont);
}
