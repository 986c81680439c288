name: from a resource
