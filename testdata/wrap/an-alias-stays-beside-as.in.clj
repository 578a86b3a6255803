(ns a
  (:require
    [app.services.internal.mailer :as mailer]))
