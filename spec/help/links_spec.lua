local sandbox = require "spec.help.sandbox"

local function prose_of(path)
  return (sandbox.read(path):gsub("\n```.-\n```", "\n"))
end

-- As GitHub makes them: in lower case, without punctuation, and with hyphens for spaces.
local function anchors_of(path)
  local anchors = {}
  for heading in ("\n" .. prose_of(path)):gmatch "\n#+ ([^\n]*)" do
    local anchor = heading:gsub("%]%b()", ""):lower():gsub("Ö", "ö")
      :gsub("[^%w _\128-\255-]", ""):gsub(" ", "-")
    anchors[anchor] = true
  end
  return anchors
end

local function resolve(page, file)
  local parts = {}
  for part in (page:gsub("[^/]*$", "") .. file):gmatch "[^/]+" do
    parts[#parts + (part == ".." and 0 or 1)] = part ~= ".." and part or nil
  end
  return file == "" and page or table.concat(parts, "/")
end

local function problem_of(page, target)
  local file, anchor = target:match "^([^#]*)#?(.*)$"
  local path = resolve(page, file)
  local opened = io.open(path)
  if not opened then
    return "no such file"
  end
  opened:close()
  return anchor ~= "" and not anchors_of(path)[anchor] and "no such heading" or nil
end

local function targets_of(page)
  local targets = {}
  for target in prose_of(page):gsub("`[^`\n]*`", ""):gmatch "%]%(([^)%s]+)%)" do
    targets[#targets + 1] = not target:find "^%a+:" and target or nil
  end
  return targets
end

describe("the manual", function()
  it("has no link to a file or heading that is not there", function()
    local problems, count = {}, 0
    for _, page in ipairs(sandbox.find("README.md docs", "*.md")) do
      for _, target in ipairs(targets_of(page)) do
        local problem = problem_of(page, target)
        problems[#problems + 1] = problem and ("%s: %s: %s"):format(page, target, problem)
        count = count + 1
      end
    end
    assert.equal("", table.concat(problems, "\n"))
    assert.is_true(count > 100)
  end)

  it("would have such a link found", function()
    assert.equal("no such file", problem_of("docs/midi.md", "../nothing.md"))
    assert.equal("no such heading", problem_of("docs/midi.md", "../README.md#nothing"))
    assert.is_nil(problem_of("docs/midi.md", "../README.md#in-a-browser"))
  end)

  it("has each of its pages listed in the README", function()
    local readme = sandbox.read "README.md"
    for _, page in ipairs(sandbox.find("docs -maxdepth 1", "*.md")) do
      assert(readme:find("(" .. page .. ")", 1, true), page .. " is not listed")
    end
  end)
end)
