FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local/ /usr/local/
WORKDIR /source
COPY . .
RUN ./dev build && mkdir /lintel && tar -xzf distribution/target/lintel-*.tar.gz --strip-components=1 -C /lintel

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 lintel && install -d -o lintel /var/lib/lintel /var/cache/lintel
COPY --from=build /lintel /opt/lintel
ENV PATH=/opt/lintel/bin:$PATH \
    LINTEL_HOME=/var/lib/lintel \
    LINTEL_HOST=0.0.0.0 \
    CACHE_DIRECTORY=/var/cache/lintel \
    JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
USER 10001
VOLUME /var/lib/lintel
EXPOSE 8080
ENTRYPOINT ["lintel"]
CMD ["start"]
