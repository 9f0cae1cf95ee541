include("plain", "built", "packed")
