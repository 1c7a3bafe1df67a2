-- In place of .busted, which would look for the module that CMake built.
return { _all = { helper = "spec/setup.lua" } }
