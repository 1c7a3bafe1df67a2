# Writes every Lua file under ROOT into the C file OUTPUT, as bindings/embedded.h declares them.
file(GLOB_RECURSE paths RELATIVE ${ROOT} ${ROOT}/*.lua)
set(arrays "")
set(rows "")
foreach(path ${paths})
  string(REGEX REPLACE "\\.lua$" "" name ${path})
  string(REPLACE "/" "." name ${name})
  # A folder's init.lua has the folder's name. "neap" itself is the module's entry point in C.
  string(REGEX REPLACE "^(neap\\..*)\\.init$" "\\1" name ${name})
  string(MAKE_C_IDENTIFIER ${name} symbol)
  file(READ ${ROOT}/${path} hex HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  string(APPEND arrays "static const unsigned char ${symbol}[] = {${bytes}};\n")
  string(APPEND rows "  {\"${name}\", \"@[neap]/${path}\", ${symbol}, sizeof ${symbol}},\n")
endforeach()
file(WRITE ${OUTPUT}
  "#include \"embedded.h\"\n${arrays}const Script embedded_scripts[] = {\n${rows}  {0}};\n")
