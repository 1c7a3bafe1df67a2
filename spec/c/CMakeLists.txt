# Each *_test.c is a program that exits with 0 when it passes.
file(GLOB tests CONFIGURE_DEPENDS *_test.c)
if(NOT TARGET binding_lua5.4)
  list(FILTER tests EXCLUDE REGEX "lua_(states|allocation)_test")
endif()
if(NOT FLUIDSYNTH_FOUND OR NOT NEAP_FLUIDSYNTH)
  list(FILTER tests EXCLUDE REGEX general_midi_test)
endif()
if(NOT LIBLO_FOUND OR NOT NEAP_LIBLO)
  list(FILTER tests EXCLUDE REGEX "/(fuzz|input|leaks|network|output_kinds|scheduler)_test")
endif()
add_custom_target(c_tests)
foreach(source ${tests})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE neap_core)
  add_dependencies(c_tests ${name})
endforeach()

add_executable(command_host command_host.c)
target_link_libraries(command_host PRIVATE neap_core)
add_dependencies(c_tests command_host)

add_executable(sections_example ${PROJECT_SOURCE_DIR}/examples/c/sections.c)
target_link_libraries(sections_example PRIVATE neap_core)
target_include_directories(sections_example PRIVATE ${PROJECT_SOURCE_DIR}/core/include)
add_dependencies(c_tests sections_example)

# What scripts/check-desktop examines its recordings with.
add_executable(find_dropouts find_dropouts.c)
target_link_libraries(find_dropouts PRIVATE m)
add_dependencies(c_tests find_dropouts)

# The other side of scripts/check-link.
if(TARGET ableton_link)
  add_executable(link_peer EXCLUDE_FROM_ALL link_peer.cpp)
  target_link_libraries(link_peer PRIVATE ableton_link)
  pkg_check_modules(JACK IMPORTED_TARGET jack)
  if(JACK_FOUND)
    add_executable(find_clicks EXCLUDE_FROM_ALL find_clicks.c)
    target_link_libraries(find_clicks PRIVATE PkgConfig::JACK m)
  endif()
endif()

target_compile_definitions(superdirt_figures_test PRIVATE
  FIGURES_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/superdirt")

if(LIBLO_FOUND AND NEAP_LIBLO)
  target_link_libraries(fuzz_test PRIVATE fuzz_targets)
  target_compile_definitions(fuzz_test PRIVATE SPEC_FOLDER="${PROJECT_SOURCE_DIR}/spec")
  target_compile_definitions(output_kinds_test PRIVATE
    ALSA_CONFIG="${CMAKE_CURRENT_SOURCE_DIR}/null_device.conf")
  target_link_options(network_test PRIVATE
    LINKER:--wrap=getaddrinfo,--wrap=sendto,--wrap=lo_message_add_string)

  # These take the place of the library's own OSC.
  target_sources(without_osc_test PRIVATE ${PROJECT_SOURCE_DIR}/core/input/without_osc.c
                 ${PROJECT_SOURCE_DIR}/core/output/osc/superdirt_kind.c)
  target_compile_options(without_osc_test PRIVATE -UNEAP_HAS_LIBLO)
endif()

# A stand-in for RtMidi, with each of the layouts that its struct has had.
foreach(pointers 2 3)
  add_library(fake_rtmidi_${pointers} MODULE fake_rtmidi.c)
  target_compile_definitions(fake_rtmidi_${pointers} PRIVATE POINTERS=${pointers})
  target_link_options(fake_rtmidi_${pointers} PRIVATE LINKER:-soname,librtmidi.so.7)
  set_target_properties(fake_rtmidi_${pointers} PROPERTIES C_VISIBILITY_PRESET default)
  target_compile_definitions(midi_port_test PRIVATE
    FAKE_${pointers}="$<TARGET_FILE:fake_rtmidi_${pointers}>")
  add_dependencies(midi_port_test fake_rtmidi_${pointers})
endforeach()

target_link_options(sync_test PRIVATE LINKER:--wrap=platform_seconds,--wrap=player_start_threads)

set(failing_allocator LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)
target_link_options(allocation_test PRIVATE ${failing_allocator})

if(TARGET binding_lua5.4)
  target_link_libraries(lua_allocation_test PRIVATE binding_lua5.4 PkgConfig::LUA54)
  target_link_options(lua_allocation_test PRIVATE ${failing_allocator})
  target_link_libraries(lua_states_test PRIVATE binding_lua5.4 PkgConfig::LUA54)
  add_executable(lua_host lua_host.c)
  target_link_libraries(lua_host PRIVATE binding_lua5.4 PkgConfig::LUA54)
endif()
