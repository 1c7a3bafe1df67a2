# Links static libraries into a module. Debian compiles its archives for programs (-fPIE, not
# -fPIC), so they cannot reach the C library's stdin, stdout and stderr from a module. A copy of
# each archive is pointed at the variables of archive_streams.c instead, which suits either kind.
add_library(archive_streams STATIC ${CMAKE_CURRENT_LIST_DIR}/archive_streams.c)

# `found` is the prefix of pkg-config's results.
function(link_archive target name found)
  find_library(NEAP_${found}_ARCHIVE lib${name}.a HINTS ${${found}_LIBDIR})
  set(archive ${NEAP_${found}_ARCHIVE})
  if(NOT EXISTS "${archive}")
    message(FATAL_ERROR "lib${name}.a was not found: name it with -DNEAP_${found}_ARCHIVE=PATH")
  endif()
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${archive})
    set(copy ${CMAKE_CURRENT_BINARY_DIR}/lib${name}.a)
    execute_process(
      COMMAND ${CMAKE_OBJCOPY} --redefine-sym stdin=archive_stdin
              --redefine-sym stdout=archive_stdout --redefine-sym stderr=archive_stderr
              ${archive} ${copy}
      RESULT_VARIABLE failure)
    if(failure)
      message(FATAL_ERROR "objcopy could not copy ${archive}")
    endif()
    set(archive ${copy} archive_streams)
  endif()
  target_include_directories(${target} SYSTEM PUBLIC ${${found}_INCLUDE_DIRS})
  target_link_libraries(${target} PUBLIC ${archive})
endfunction()
