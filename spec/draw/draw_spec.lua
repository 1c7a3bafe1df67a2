local text = require "neap.util.text"

local function grid(...)
  local real_print, printed = _G.print, nil
  _G.print = function(lines)
    printed = lines
  end
  local ok, problem = pcall(draw, ...)
  _G.print = real_print
  assert(ok, problem)
  return printed
end

local function read(path)
  return assert(require("neap.util.source_encoding").read_bytes(path))
end

local function picture(p, cycles)
  local base = os.tmpname()
  p:draw(cycles, base .. ".svg")
  local bytes = read(base .. ".svg")
  os.remove(base .. ".svg")
  os.remove(base)
  return bytes
end

local function all(bytes, wanted)
  local found = {}
  for item in bytes:gmatch(wanted) do
    found[#found + 1] = item
  end
  return found
end

local function labels(p, cycles)
  return all(picture(p, cycles), 'text%-anchor="end">(.-)</text>')
end

describe("the grid", function()
  it("is as the manual shows it", function()
    local shown = read("docs/rendering.md"):match "```text\n(.-)\n```"
    assert.equal(shown, grid(s "bd*2 [~ sn], hh(3,8)", 2))
  end)

  it("tells onsets, parts and wholes apart", function()
    assert.same({
      "a |#===============|................|#===============|",
      "b |................|#===============|----------------|",
    }, all(grid(cat("a", slow(2, "b")), 3):gsub("[=.-]+", function(run)
      return run:sub(1, #run - 5)
    end), "\n([^\n]+)"))
  end)

  it("counts onsets that share a cell", function()
    assert.truthy(grid("a*96"):find("|" .. ("2"):rep(48) .. "|", 1, true))
  end)

  it("plots a signal between its extremes", function()
    local rows = all(grid(sine * 4 - 2), "\n([^\n]+)")
    assert.truthy(rows[1]:find "^ 2 | +%*+ +|$")
    assert.truthy(rows[7]:find "^%-2 | +%*+ +|$")
    assert.is_true(rows[1]:find "%*" < rows[7]:find "%*")
  end)

  it("wraps long patterns, and says when there is nothing", function()
    assert.equal(3, #all(grid("a", 9), "\na |"))
    assert.equal("(no events)", grid "~")
  end)

  it("refuses more lanes than it has room for", function()
    local p = gain(rand):pan(rand):segment(4)
    assert.error_matches(function() grid(p, 500) end, "the limit for a grid is 5 million cells")
  end)

  it("joins the fragments of equal events that sound together", function()
    local drawn = picture(stack("b", "b"):mask "1 0 1 0 1")
    assert.same({ 2, 6 }, { #all(drawn, '"whole"'), #all(drawn, '"part"') })
  end)

  it("names a bad argument", function()
    assert.error_matches(function() grid("a", 0) end, "draw: argument 'cycles'")
    assert.error_matches(function() grid("a", 1, "a.png") end, "ends in %.svg")
    assert.error_matches(function() grid("a", 1, "/dev/null/a.svg") end, "cannot write")
  end)
end)

describe("the picture", function()
  it("has a lane for each sound, and for each pitch from the top down", function()
    local p = stack(s "bd sn bd", note "-3 [0,12]" .. s "arpy")
    assert.same({ "bd", "arpy 12", "arpy 0", "arpy -3", "sn" }, labels(p))
  end)

  it("shows colours, with fragments inside their wholes", function()
    local red = picture(cat("orange", slow(2, "red")), 4):match '<g fill="red".-</g>'
    assert.same({ "318.5", "318.5" }, all(red, 'width="([%d.]+)"[^\n]*"whole"'))
    assert.same({ "158.5", "158.5" }, all(red, 'width="([%d.]+)"[^\n]*"part"'))
    assert.equal(1, #all(red, '"onset"'))
  end)

  it("has a curve for each signal", function()
    assert.equal(3, #all(picture(stack(sine, saw, pan(sine))), '"curve"'))
  end)

  it("plots many numbers in one lane", function()
    assert.same({ "" }, labels(mini "0 .. 30"))
    assert.equal(31, #labels(n "0 .. 30"))
  end)

  it("keeps a user's text as text", function()
    assert.same({ "&lt;a&amp;\\x01\239\191\189é" }, labels(pure "<a&\1\255é"))
  end)

  for name, expected in pairs(dofile "scripts/pictures.lua") do
    it(name .. " in the manual is up to date", function()
      assert(read("docs/images/" .. name) == expected, "run scripts/pictures")
    end)
  end
end)

describe("text", function()
  it("is trimmed", function()
    assert.same({ "a b", " a", "" }, { text.trim "\n a b\t", text.trim_end " a ", text.trim " " })
  end)

  it("replaces overlong forms, surrogates and cut sequences", function()
    for _, bytes in ipairs { "\192\128", "\237\160\128", "\226\130", "\244\144\128\128" } do
      assert.equal("a" .. ("\239\191\189"):rep(#bytes) .. "€", text.valid("a" .. bytes .. "€"))
    end
  end)

  it("writes numbers that read back the same", function()
    assert.equal("0.1", text.number(0.1))
    assert.equal("0.30000000000000004", text.number(0.1 + 0.2))
    assert.equal("-1.5e+300", text.number(-1.5e300))
  end)
end)
