# CPack runs this on the installed files, before it packs them. It adds what Debian's policy asks.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()
if(CPACK_NEAP_STATIC_DEPENDENCIES)
  message(WARNING "The package's copyright file does not name GMP and liblo, which are linked in")
endif()
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(doc ${share}/doc/neap)

foreach(part ${CPACK_NEAP_COPYRIGHT_PARTS})
  file(READ ${part} text)
  file(APPEND ${doc}/copyright "${text}")
endforeach()
file(REMOVE ${doc}/LICENSE.lua.txt) # the copyright file has it

file(COPY ${CPACK_NEAP_CHANGELOG} DESTINATION ${doc})
file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9n ${doc}/changelog ${pages} COMMAND_ERROR_IS_FATAL ANY)

# Debian's zsh looks in site-functions only under /usr/local.
if(CPACK_PACKAGING_INSTALL_PREFIX STREQUAL "/usr" AND EXISTS ${share}/zsh)
  file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
endif()
