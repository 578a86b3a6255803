"use strict";
require("./load-bundle.js").loadBundle().exports.work();
