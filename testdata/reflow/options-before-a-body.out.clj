(GET "/parcels" []
  :summary "List the parcels"
  :return [Parcel]
  (ok (find-parcels depot)))
