# Links static libraries into a module.
#
# Debian compiles its archives for programs (-fPIE, not -fPIC). Such code expects stdin, stdout and
# stderr at a fixed distance from itself, so the linker refuses to put it in a module. The linker's
# --wrap gives a module its own three variables instead, which archive_streams.c defines. That suits
# an archive of either kind. A program needs none of it.
add_library(archive_streams STATIC ${CMAKE_CURRENT_LIST_DIR}/archive_streams.c)
target_link_options(archive_streams INTERFACE
  LINKER:--wrap=stdin LINKER:--wrap=stdout LINKER:--wrap=stderr)

# `found` is the prefix of pkg-config's results.
function(link_archive target name found)
  find_library(NEAP_${found}_ARCHIVE lib${name}.a HINTS ${${found}_LIBDIR})
  set(archive ${NEAP_${found}_ARCHIVE})
  if(NOT EXISTS "${archive}")
    message(FATAL_ERROR "lib${name}.a was not found: name it with -DNEAP_${found}_ARCHIVE=PATH")
  endif()
  target_include_directories(${target} SYSTEM PUBLIC ${${found}_INCLUDE_DIRS})
  target_link_libraries(${target} PUBLIC ${archive})
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    set(is_program $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
    target_link_libraries(${target} INTERFACE $<$<NOT:${is_program}>:archive_streams>)
  endif()
endfunction()
