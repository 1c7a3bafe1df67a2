-- The colours that a picture gives its lanes.
local set_of = require("neap.util.text").set_of

local colours = {}

local IS_NAME = set_of [[
aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue
darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange
darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise
darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia
gainsboro ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo
ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan
lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue
lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon
mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue
mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin
navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen
paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple red rosybrown
royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue slategray
slategrey snow springgreen steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke
yellow yellowgreen]]

local PALETTE = {
  "#2b6cb8", "#dd6b20", "#23915f", "#b83d8b", "#7053c1", "#12909e", "#b08a0a", "#c53b3b",
}

---@param value any
---@return string? colour if the value is one of SVG's colour names, or such as "#ff8800"
function colours.named(value)
  if type(value) == "string" and (IS_NAME[value:lower()] or value:find "^#%x%x%x%x%x%x$") then
    return value:lower()
  end
end

---@return fun(family: string): string colour_of the same for the same family
function colours.dealer()
  local dealt, count = {}, 0
  return function(family)
    if not dealt[family] then
      dealt[family], count = PALETTE[count % #PALETTE + 1], count + 1
    end
    return dealt[family]
  end
end

return colours
