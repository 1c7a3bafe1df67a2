local results = require "spec.help.results"
local sandbox = require "spec.help.sandbox"

-- What needs LÖVE is run by spec/love.
describe("the Lua of the manual runs:", function()
  for _, path in ipairs(sandbox.find("README.md docs ! -name love.md", "*.md")) do
    local text = sandbox.read(path)
    -- The blocks of the reference are the rows' examples, which rows_spec runs.
    for start, code in (path:find "^docs/reference/" and "" or text):gmatch "()```lua\n(.-)```" do
      local place = ("%s:%d"):format(path, select(2, text:sub(1, start):gsub("\n", "")) + 1)
      if not code:find 'require%("neap%.love"%)' then
        it(place, function()
          results.run(code, "=" .. place)
        end)
      end
    end
  end

  for _, path in ipairs(sandbox.find(". -path './examples/*' ! -path '*/love/*'", "*.lua")) do
    it(path, function()
      sandbox.run(sandbox.read(path), "@" .. path)
    end)
  end

  for _, path in ipairs(sandbox.find("examples", "*.tidal")) do
    it(path, function()
      local lua, problems = require("neap.cli.tidal_file").translate(sandbox.read(path), path)
      assert.same({}, problems)
      sandbox.run(lua, "@" .. path)
    end)
  end

  it("and would fail on an error, a warning or a silent stream", function()
    local assert_fails = require("spec.helper").assert_fails
    assert_fails("fast", sandbox.run, "fast()", "=x")
    assert_fails("late trouble", sandbox.run, "at(1, function() error 'late trouble' end)", "=x")
    assert_fails("no events", sandbox.run, "d1(s'~')", "=x")
  end)

  it("and would fail on a result that its comment has wrong", function()
    results.run('print(s"<[bd sn] hh>") -- bd sn | hh\nprint(1 + 1) -- 2: a remark', "=x")
    for _, code in ipairs {
      'print(s"bd sn") -- sn bd',
      'print(s"bd sn") -- bd sn ~',
      'print(s"bd sn") -- bd@3 sn',
      'print(s"<bd sn>") -- bd | bd',
      'print(note"0 4") -- c f',
      "print(silence) -- bd",
      "print(1 + 1) -- 3",
      "if false then\n  print(2) -- 2\nend",
    } do
      require("spec.helper").assert_fails("its comment", results.run, code, "=x")
    end
  end)
end)

describe("the generated files", function()
  local files = require "scripts.generators.files"

  it("are up to date", function()
    for path, text in pairs(files) do
      assert(sandbox.read(path) == text, path .. " is stale; run scripts/generate")
    end
    for _, path in ipairs(sandbox.find("docs/reference types", "*.*")) do
      assert(files[path], path .. " is left over; run scripts/generate")
    end
  end)

  it("declare exactly the module's names, and every type that they use", function()
    local text, neap = files["types/neap.lua"], require "neap"
    local declared = assert(load((text:gsub(" = nil\n", " = true\n"))))()
    for name in pairs(require("neap.help.rows").by_name) do
      assert(declared[name] or name:find ":", name .. " is not declared")
    end
    for name in pairs(declared) do
      assert(neap[name], name .. " does not exist")
    end
    for name in text:gmatch "[ (|]neap%.(%u%w*)" do
      assert(rawget(neap, name) or text:find("@%a+ neap%." .. name .. "[%s:]"), name)
    end
    assert(load(files["types/globals.lua"]))
  end)
end)
