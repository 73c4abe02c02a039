demo:
  data: ./data

lucene:
  index-path: ${demo.data}/index
  analyzer: english
  folders:
    docs:
      path: ${demo.folder}
      exclude: ["**/*.{png,jpg,jpeg,gif}"]
      watch: true

server:
  address: 127.0.0.1
  # A search travels in the address, and the default of 8 KB is too little for a pasted page.
  max-http-request-header-size: 128KB
  servlet:
    session:
      tracking-modes: cookie
      cookie:
        same-site: lax
  tomcat:
    # Reads an oversize upload to its end, so that the browser shows the answer and not a broken connection.
    max-swallow-size: -1

spring:
  application:
    name: lucene-mapper-demo
  datasource:
    # By default H2 writes a commit up to half a second later, and a crash would leave the index ahead of it.
    url: jdbc:h2:file:${demo.data}/books;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: update
    properties:
      hibernate.jdbc.batch_size: 100
  servlet:
    multipart:
      max-file-size: 50MB
      max-request-size: 51MB
  thymeleaf:
    servlet:
      # A form far down a page creates the session for its CSRF token, which needs the headers to be unsent.
      produce-partial-output-while-processing: false
  web:
    locale: en
    locale-resolver: fixed
    error:
      include-message: always
