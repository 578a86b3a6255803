[#<Object>]
