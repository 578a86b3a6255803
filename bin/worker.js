"use strict";
require("./cljfmt.js").loadBundle().exports.work();
