# CPack runs this on the finished package. CPack always adds scripts that call ldconfig, where Debian
# wants only the trigger, and it leaves the modes of folders and new files to the builder's umask.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()

function(run)
  execute_process(COMMAND ${ARGV} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
endfunction()

foreach(package ${CPACK_PACKAGE_FILES})
  set(files ${package}.files)
  file(REMOVE_RECURSE ${files})
  run(dpkg-deb --raw-extract ${package} ${files})
  file(REMOVE ${files}/DEBIAN/postinst ${files}/DEBIAN/postrm)
  run(chmod -R u+w,go=rX ${files})
  run(dpkg-deb --root-owner-group --build ${files} ${package})
  file(REMOVE_RECURSE ${files})
endforeach()
